package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextRewriter;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.ExportedFile;
import org.tonebench.exchange.FileExporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.registry.FileExchange;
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
public final class ExportCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      completionCandidates = ExportKinds.class,
      description = "${COMPLETION-CANDIDATES}; without it, the ending of OUT decides.")
  private @Nullable String kind;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write.")
  private Path output = Path.of("");

  @Override
  public int run(CommandStreams terminal) {
    FileExporter exporter =
        Optional.ofNullable(kind).map(FileExchange::exporter).orElseGet(this::byEnding);
    ParsedSystem parsed = FaultySystem.parsed(file, terminal.progress());
    OverwriteGuard.refuse(output, TextRewriter.pathsOf(parsed));
    terminal.progress().step("writing " + output);
    ExportedFile exported = FileExchange.write(exporter, parsed);
    WholeFiles.write(output, exported.content());
    List<ExchangeNote> notes = exported.notes();
    print(
        terminal,
        () ->
            JsonValues.object(
                "kind", exporter.kind().id(), "file", output, "notes", ImportCommand.json(notes)),
        () -> {
          notes.forEach(note -> terminal.warn(output + ": " + note.text()));
          terminal.say(output + ": " + exporter.kind().title());
        });
    return ExitCode.OK;
  }

  private FileExporter byEnding() {
    return FileExchange.exporters().stream()
        .filter(exporter -> endsWith(exporter.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "say with --as what to write: "
                        + EnglishText.or(
                            FileExchange.exporters().stream()
                                .map(FileExporter::kind)
                                .map(FileKind::id)
                                .toList())));
  }

  private boolean endsWith(String extension) {
    return output.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** The kinds, for the help. */
  static final class ExportKinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FileExchange.exporters().stream().map(FileExporter::kind).map(FileKind::id).iterator();
    }
  }
}
