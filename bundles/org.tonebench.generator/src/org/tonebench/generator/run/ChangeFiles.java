package org.tonebench.generator.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.devices.DeviceFiles;

/** Writes what an installer must flip or key to get from one version to the next. */
public final class ChangeFiles {
  private ChangeFiles() {}

  /**
   * Writes them all or none, in the folders and under the names of {@code generate}; returns their
   * paths.
   */
  public static List<Path> write(SystemComparison comparison, ResolvedSystem now, Path folder) {
    var names = new FolderNames(now);
    Map<Path, FileContent> files = new TreeMap<>();
    for (SystemComparison.EncoderRework rework : comparison.encoders()) {
      Map<String, String> texts = rework.changes().files();
      Map<String, FileContent> own = new TreeMap<>(DeviceFiles.ofText(texts).files());
      now.encoders().stream()
          .filter(unit -> unit.name().equals(rework.encoder()))
          .forEach(unit -> own.putAll(unit.configuration().device().recordingsOf(texts)));
      own.forEach(
          (name, content) ->
              files.put(folder.resolve(names.of(rework.encoder())).resolve(name), content));
    }
    WholeFiles.write(files);
    return List.copyOf(files.keySet());
  }
}
