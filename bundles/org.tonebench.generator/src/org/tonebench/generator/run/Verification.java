package org.tonebench.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.proof.Progress;
import org.tonebench.analysis.proof.Proof;
import org.tonebench.analysis.proof.Verdict;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Setup;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.Content;

/** The proof, on files that are generated for it or that lie in a folder. */
public final class Verification {
  private Verification() {}

  public static Verdict ofGenerated(Network network, Progress progress) {
    return Proof.run(network, new Generation(network)::filesOf, progress);
  }

  /**
   * Proves the files in a folder that is laid out as {@code generate} leaves one. A system's only
   * encoder may have its files in the folder itself.
   *
   * @throws Refusal if there is no such folder
   */
  public static Verdict against(Network network, Path folder, Progress progress) {
    if (!Files.isDirectory(folder)) {
      throw new Refusal(
          "cannot read "
              + folder
              + ": "
              + (Files.exists(folder) ? "it is not a folder" : "no such folder"));
    }
    var names = new FolderNames(network);
    List<String> notes = new ArrayList<>();
    Verdict verdict =
        Proof.run(
            network,
            unit -> {
              Path own = folder.resolve(names.of(unit.name()));
              return completed(
                  DeviceFiles.in(Files.exists(own) || network.units().size() > 1 ? own : folder),
                  unit.setup(),
                  note -> notes.add(unit.name() + ": " + note));
            },
            progress);
    return verdict.withNotes(notes);
  }

  /** Nobody can read off a unit how it was ordered, so that is taken from the design if need be. */
  private static DeviceFiles completed(DeviceFiles found, Setup design, Consumer<String> notes) {
    Map<String, Content> files = new TreeMap<>(found.files());
    design
        .files()
        .forEach(
            (name, text) -> {
              if (design.device().factoryFiles().contains(name)
                  && files.putIfAbsent(name, Content.of(text)) == null) {
                notes.accept(
                    "there is no " + name + ", so the unit is taken to be ordered as designed");
              }
            });
    var all = new DeviceFiles(found.folder(), files);
    Setup installed = design.device().read(all);
    installed.assumptions().forEach(notes);
    design
        .changesFrom(installed)
        .summary()
        .forEach(change -> notes.accept("to match the design, " + change));
    return all;
  }
}
