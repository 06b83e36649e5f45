package org.tonebench.exchange.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceMake;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.HeldTargets;
import org.tonebench.devices.MakeEntry;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.dsl.printing.ModelPrinter;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportInput;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.column.ColumnMapping;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.ImportReview;
import org.tonebench.exchange.draft.UniqueNames;
import org.tonebench.exchange.draft.UntrustedText;
import org.tonebench.model.text.SourceSyntax;

/** Reads an encoder's settings: one file, its folder, or the folder that holds several such. */
public final class DeviceImporter implements FileImporter {
  @Override
  public FileKind kind() {
    return FileKind.DEVICE;
  }

  /** Whether a make says that a file is surely its own, so that no reader of lists may take it. */
  public static boolean isClaimed(ImportInput input) {
    return MakeRegistry.entries().stream()
        .filter(entry -> entry.isEncoder() && !entry.hasOwnGrammar())
        .anyMatch(entry -> ((EncoderMake) entry.make()).claims(input.path()));
  }

  @Override
  public boolean recognises(ImportInput input) {
    return input.options().rate().isEmpty() && !configurations(input).isEmpty();
  }

  @Override
  public ImportedSystem read(ImportInput input) {
    Map<Path, EncoderConfiguration> configurations = configurations(input);
    if (configurations.isEmpty()) {
      throw input.refusal(
          "does not hold the settings of a "
              + EnglishText.or(MakeRegistry.encoders().stream().map(DeviceMake::make).toList()));
    }
    List<ExchangeNote> notes = new ArrayList<>();
    Set<String> declarations = new LinkedHashSet<>();
    List<String> encoders = new ArrayList<>();
    var names = new UniqueNames(List.of());
    configurations.forEach(
        (path, configuration) -> {
          String name =
              names.claim(
                  Files.isDirectory(path)
                      ? Objects.toString(path.toAbsolutePath().normalize().getFileName(), "")
                      : "",
                  "",
                  "Encoder");
          declarations.addAll(printer().catalogDeclarations(configuration.model()));
          HeldTargets held = configuration.heldTargets();
          declarations.addAll(held.declarations());
          configuration
              .assumptions()
              .forEach(
                  assumption ->
                      notes.add(
                          ExchangeNote.warning(assumption)
                              .at(configurations.size() > 1 ? name : "")));
          // An encoder with no list pages everyone, and so would take in the others' targets.
          encoders.add(
              declaration(
                  name, configuration, configurations.size() > 1 ? held.names() : List.of()));
        });
    String text =
        (declarations.isEmpty() ? "" : String.join("\n", declarations) + "\n\n")
            + String.join("\n", encoders);
    ParsedSystem parsed = UntrustedText.parse(text);
    // Resolving the system refuses text that does not parse.
    parsed.resolved();
    parsed.diagnostics().stream()
        .filter(TextDiagnostic::isError)
        .forEach(found -> notes.add(new ExchangeNote(found.severity(), "", found.message())));
    return new ImportedSystem(kind().id(), text, ImportReview.summary(parsed), notes);
  }

  private static String declaration(
      String name, EncoderConfiguration configuration, List<String> pages) {
    String text = printer().declaration(name, configuration.model());
    if (!pages.isEmpty()) {
      text =
          text.substring(0, text.lastIndexOf('}'))
              + pages.stream()
                  .map(SourceSyntax::name)
                  .collect(Collectors.joining(", ", "  pages ", "\n}\n"));
    }
    return configuration.assumptions().stream()
            .map(assumption -> "// " + SourceSyntax.oneLine(assumption) + "\n")
            .collect(Collectors.joining())
        + text;
  }

  private static ModelPrinter printer() {
    return PagingLanguage.standalone().service(ModelPrinter.class);
  }

  private static Map<Path, EncoderConfiguration> configurations(ImportInput input) {
    Path path = input.path();
    List<String> formats = new ColumnMapping(input.options()).all(ListField.FORMAT);
    Map<Path, EncoderConfiguration> configurations = new LinkedHashMap<>();
    readBack(path, formats).ifPresent(configuration -> configurations.put(path, configuration));
    if (configurations.isEmpty() && Files.isDirectory(path)) {
      try (Stream<Path> folders = Files.list(path)) {
        folders
            .filter(Files::isDirectory)
            .sorted()
            .forEach(
                folder ->
                    readBack(folder, formats)
                        .ifPresent(configuration -> configurations.put(folder, configuration)));
      } catch (IOException e) {
        throw FileFaults.reading(path, e);
      }
    }
    return configurations;
  }

  private static Optional<EncoderConfiguration> readBack(Path path, List<String> formats) {
    // A shipped make takes any file with the name that it writes, so the others are asked first.
    List<MakeEntry> makes =
        MakeRegistry.entries().stream()
            .filter(MakeEntry::isEncoder)
            .sorted(Comparator.comparing(MakeEntry::hasOwnGrammar))
            .toList();
    for (MakeEntry entry : makes) {
      Optional<EncoderConfiguration> configuration =
          ((EncoderMake) entry.make()).readBack(path, formats);
      if (configuration.isPresent()) {
        return configuration;
      }
    }
    return Optional.empty();
  }
}
