package org.tonebench.exchange.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.devices.Device;
import org.tonebench.devices.Devices;
import org.tonebench.devices.EncoderDevice;
import org.tonebench.devices.Setup;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Imported;
import org.tonebench.exchange.Importer;
import org.tonebench.exchange.Input;
import org.tonebench.exchange.Note;
import org.tonebench.exchange.draft.Fragments;
import org.tonebench.exchange.draft.Names;
import org.tonebench.exchange.draft.Review;
import org.tonebench.exchange.table.Field;
import org.tonebench.exchange.table.Mapping;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.io.FileFaults;

/** Reads an encoder's settings: one file, its folder, or the folder that holds several such. */
public final class DeviceImporter implements Importer {
  @Override
  public FileKind kind() {
    return FileKind.DEVICE;
  }

  @Override
  public boolean recognises(Input input) {
    return input.options().rate().isEmpty() && !setups(input).isEmpty();
  }

  @Override
  public Imported read(Input input) {
    Map<Path, Setup> setups = setups(input);
    if (setups.isEmpty()) {
      throw input.refusal(
          "does not hold the settings of a "
              + Words.or(Devices.encoders().stream().map(Device::make).toList()));
    }
    List<Note> notes = new ArrayList<>();
    Set<String> declarations = new LinkedHashSet<>();
    List<String> encoders = new ArrayList<>();
    var names = new Names(List.of());
    setups.forEach(
        (path, setup) -> {
          String name =
              names.claim(
                  Files.isDirectory(path)
                      ? Objects.toString(path.toAbsolutePath().normalize().getFileName(), "")
                      : "",
                  "",
                  "Encoder");
          declarations.addAll(setup.declarations());
          setup
              .assumptions()
              .forEach(
                  assumption ->
                      notes.add(Note.warning(assumption).at(setups.size() > 1 ? name : "")));
          encoders.add(declaration(name, setup));
        });
    String text =
        (declarations.isEmpty() ? "" : String.join("\n", declarations) + "\n\n")
            + String.join("\n", encoders);
    Source source = Fragments.parse(text);
    // Asking for the network refuses text that does not parse.
    source.network();
    source.diagnostics().stream()
        .filter(Diagnostic::isError)
        .forEach(found -> notes.add(new Note(found.severity(), "", found.message())));
    return new Imported(kind().id(), text, Review.summary(source), notes);
  }

  private static String declaration(String name, Setup setup) {
    return setup.assumptions().stream()
            .map(assumption -> "// " + Syntax.oneLine(assumption) + "\n")
            .collect(Collectors.joining())
        + "encoder "
        + Syntax.name(name)
        + " "
        + setup.device().make()
        + " {\n"
        + setup.source().stream()
            .flatMap(String::lines)
            .map(line -> "  " + line + "\n")
            .collect(Collectors.joining())
        + "}\n";
  }

  private static Map<Path, Setup> setups(Input input) {
    Path path = input.path();
    List<String> formats = new Mapping(input.options()).all(Field.FORMAT);
    Map<Path, Setup> setups = new LinkedHashMap<>();
    readBack(path, formats).ifPresent(setup -> setups.put(path, setup));
    if (setups.isEmpty() && Files.isDirectory(path)) {
      try (Stream<Path> folders = Files.list(path)) {
        folders
            .filter(Files::isDirectory)
            .sorted()
            .forEach(
                folder -> readBack(folder, formats).ifPresent(setup -> setups.put(folder, setup)));
      } catch (IOException e) {
        throw FileFaults.reading(path, e);
      }
    }
    return setups;
  }

  private static Optional<Setup> readBack(Path path, List<String> formats) {
    for (EncoderDevice device : Devices.encoders()) {
      Optional<Setup> setup = device.readBack(path, formats);
      if (setup.isPresent()) {
        return setup;
      }
    }
    return Optional.empty();
  }
}
