package org.tonebench.generator.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.analysis.cutover.EncoderStep;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.devices.InstallerChanges;
import org.tonebench.devices.memory.program.KeyScript;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.DtmfProgram;
import org.tonebench.generator.EncoderChange;
import org.tonebench.generator.PaperSize;

/** Writes the work order, and what an installer must flip or key to get to the next version. */
public final class ChangeFiles {
  private ChangeFiles() {}

  private record ChangeAdapter(DesignedEncoder encoder, Optional<DtmfProgram> dtmfProgram)
      implements EncoderChange {}

  /**
   * Writes them all or none, in the folders and under the names of {@code generate}; returns their
   * paths. Where nothing changes, there are none.
   */
  public static List<Path> write(CutOver cutOver, PaperSize paper, Path folder) {
    if (cutOver.comparison().isEmpty() && cutOver.stages().isEmpty()) {
      return List.of();
    }
    var names = new FolderNames(cutOver.now());
    Map<Path, FileContent> placed = new TreeMap<>();
    Map<String, InstallerChanges> direct = new HashMap<>();
    cutOver
        .comparison()
        .encoders()
        .forEach(rework -> direct.put(rework.encoder(), rework.changes()));
    filesFor(new SystemDesign(cutOver, paper), direct, names)
        .forEach((path, content) -> placed.put(folder.resolve(path), content));
    for (CutOverStage stage : cutOver.stages()) {
      for (EncoderStep step : stage.encoders()) {
        if (!step.isDirect()) {
          filesFor(
                  new SystemDesign(step.system(), paper),
                  Map.of(step.encoder().name(), step.changes()),
                  names)
              .forEach(
                  (path, content) ->
                      placed.put(folder.resolve(folderOf(stage, step) + path), content));
        }
      }
    }
    WholeFiles.write(placed);
    return List.copyOf(placed.keySet());
  }

  /** What goes before the encoder's own folder for one step: nothing, or {@code stage-1/}. */
  public static String folderOf(CutOverStage stage, EncoderStep step) {
    return step.isDirect() ? "" : "stage-" + stage.number() + "/";
  }

  private static Map<String, FileContent> filesFor(
      SystemDesign design, Map<String, InstallerChanges> byEncoder, FolderNames names) {
    var files = new GeneratedFiles(names);
    List<EncoderChange> changed = new ArrayList<>();
    for (DesignedEncoder encoder : design.encoders()) {
      InstallerChanges changes = byEncoder.get(encoder.name());
      if (changes != null) {
        changed.add(new ChangeAdapter(encoder, changes.script().map(EncoderProgram::new)));
        Map<String, String> texts = new TreeMap<>(changes.files());
        changes.script().ifPresent(written -> texts.remove(KeyScript.TEXT_FILE));
        texts.forEach(files.output().folder(encoder.name())::text);
      }
    }
    files.runGenerators(
        (generator, output) -> generator.generateChanges(design, List.copyOf(changed), output));
    return files.files();
  }
}
