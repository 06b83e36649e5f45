package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.load.Rewriting;
import org.tonebench.dsl.load.Source;
import org.tonebench.exchange.Exchange;
import org.tonebench.exchange.Exported;
import org.tonebench.exchange.Exporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.Note;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.Overwriting;
import org.tonebench.signal.io.WholeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench export}. */
@Command(
    name = "export",
    description = "Write a system as a list, or as another tool's file.",
    footer = {
      "  tonebench export examples/county.paging --as xlsx -o county.xlsx",
      "  tonebench export examples/county.paging --as tones-cfg -o tones.cfg"
    })
public final class ExportCommand extends ToneCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      description = "${COMPLETION-CANDIDATES}; without it, the ending of OUT decides.")
  private @Nullable String kind;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write.")
  private Path output = Path.of("");

  @Override
  public int run(Terminal terminal) {
    Exporter exporter = Optional.ofNullable(kind).map(Exchange::exporter).orElseGet(this::byEnding);
    Source source = FaultySystem.parsed(file);
    Overwriting.refuse(output, Rewriting.pathsOf(source));
    Exported exported = Exchange.write(exporter, source);
    WholeFiles.write(output, exported.content());
    List<Note> notes = exported.notes();
    print(
        terminal,
        () ->
            Json.object(
                "kind", exporter.kind().id(), "file", output, "notes", ImportCommand.json(notes)),
        () -> {
          notes.forEach(note -> terminal.warn(output + ": " + note.text()));
          terminal.say(output + ": " + exporter.kind().title());
        });
    return Exit.OK;
  }

  private Exporter byEnding() {
    return Exchange.exporters().stream()
        .filter(exporter -> endsWith(exporter.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "say with --as what to write: "
                        + Words.or(
                            Exchange.exporters().stream()
                                .map(Exporter::kind)
                                .map(FileKind::id)
                                .toList())));
  }

  private boolean endsWith(String extension) {
    return output.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** The kinds, for the help. */
  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Exchange.exporters().stream().map(Exporter::kind).map(FileKind::id).iterator();
    }
  }
}
