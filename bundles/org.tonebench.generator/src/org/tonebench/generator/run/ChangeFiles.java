package org.tonebench.generator.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.change.Comparison;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.io.WholeFiles;

/** Writes what an installer must flip or key to get from one version to the next. */
public final class ChangeFiles {
  private ChangeFiles() {}

  /**
   * Writes them all or none, in the folders and under the names of {@code generate}; returns their
   * paths.
   */
  public static List<Path> write(Comparison comparison, Network now, Path folder) {
    var names = new FolderNames(now);
    Map<Path, Content> files = new TreeMap<>();
    for (Comparison.Rework rework : comparison.encoders()) {
      Map<String, String> texts = rework.changes().files();
      Map<String, Content> own = new TreeMap<>(DeviceFiles.ofText(texts).files());
      now.units().stream()
          .filter(unit -> unit.name().equals(rework.encoder()))
          .forEach(unit -> own.putAll(unit.setup().device().recordingsOf(texts)));
      own.forEach(
          (name, content) ->
              files.put(folder.resolve(names.of(rework.encoder())).resolve(name), content));
    }
    WholeFiles.write(files);
    return List.copyOf(files.keySet());
  }
}
