package org.tonebench.generator.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.DtmfProgram;
import org.tonebench.generator.EncoderChange;
import org.tonebench.generator.PaperSize;

/** Writes what an installer must flip or key to get from one version to the next. */
public final class ChangeFiles {
  private ChangeFiles() {}

  private record ChangeAdapter(DesignedEncoder encoder, Optional<DtmfProgram> dtmfProgram)
      implements EncoderChange {}

  /**
   * Writes them all or none, in the folders and under the names of {@code generate}; returns their
   * paths.
   */
  public static List<Path> write(SystemComparison comparison, ResolvedSystem now, Path folder) {
    Map<String, InstallerChanges> byEncoder = new HashMap<>();
    comparison.encoders().forEach(rework -> byEncoder.put(rework.encoder(), rework.changes()));
    var files = new GeneratedFiles(new FolderNames(now));
    List<EncoderChange> changed = new ArrayList<>();
    for (DesignedEncoder encoder : new SystemDesign(now, PaperSize.LETTER).encoders()) {
      InstallerChanges changes = byEncoder.get(encoder.name());
      if (changes != null) {
        changed.add(new ChangeAdapter(encoder, changes.script().map(EncoderProgram::new)));
        Map<String, String> texts = new TreeMap<>(changes.files());
        changes.script().ifPresent(written -> texts.remove(KeyScript.TEXT_FILE));
        texts.forEach(files.output().folder(encoder.name())::text);
      }
    }
    files.runGenerators(
        (generator, output) -> generator.generateChanges(List.copyOf(changed), output));
    files.writeTo(folder);
    return files.files().keySet().stream().map(folder::resolve).sorted().toList();
  }
}
