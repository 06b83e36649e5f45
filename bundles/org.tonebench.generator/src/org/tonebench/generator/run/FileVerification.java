package org.tonebench.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.ProofResult;
import org.tonebench.analysis.proof.SystemProof;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderConfiguration;

/** The proof, on files that are generated for it or that lie in a folder. */
public final class FileVerification {
  private FileVerification() {}

  public static ProofResult ofGenerated(ResolvedSystem resolved, ProgressListener progress) {
    return SystemProof.run(resolved, new GeneratedFiles(resolved)::filesOf, progress);
  }

  /**
   * Proves the files in a folder that is laid out as {@code generate} leaves one. A system's only
   * encoder may have its files in the folder itself.
   *
   * @throws Refusal if there is no such folder
   */
  public static ProofResult against(
      ResolvedSystem resolved, Path folder, ProgressListener progress) {
    if (!Files.isDirectory(folder)) {
      throw new Refusal(
          "cannot read "
              + folder
              + ": "
              + (Files.exists(folder) ? "it is not a folder" : "no such folder"));
    }
    var names = new FolderNames(resolved);
    List<String> notes = new ArrayList<>();
    ProofResult verdict =
        SystemProof.against(
            resolved,
            configured -> {
              Path own = folder.resolve(names.of(configured.name()));
              Set<String> shared = configured.configuration().device().sharedFiles();
              return completed(
                  shared.isEmpty()
                      ? DeviceFiles.in(
                          Files.exists(own) || resolved.encoders().size() > 1 ? own : folder)
                      : DeviceFiles.in(folder).sharedBy(configured.name(), shared),
                  configured.configuration(),
                  note -> notes.add(configured.name() + ": " + note));
            },
            progress);
    return verdict.withNotes(notes);
  }

  /**
   * Adds the order form from the design where the folder lacks one, since it cannot be read from an
   * installed encoder.
   */
  private static DeviceFiles completed(
      DeviceFiles found, EncoderConfiguration design, Consumer<String> notes) {
    Map<String, FileContent> files = new TreeMap<>(found.files());
    design
        .files()
        .forEach(
            (name, text) -> {
              if (design.device().factoryFiles().contains(name)
                  && files.putIfAbsent(name, FileContent.of(text)) == null) {
                notes.accept(
                    "there is no " + name + ", so the unit is taken to be ordered as designed");
              }
            });
    var all = new DeviceFiles(found.folder(), files, found.encoder());
    EncoderConfiguration installed = design.device().read(all);
    installed.assumptions().forEach(notes);
    design
        .changesFrom(installed)
        .summary()
        .forEach(change -> notes.accept("to match the design, " + change));
    return all;
  }
}
