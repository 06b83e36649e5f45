package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.FileImporter;
import org.tonebench.exchange.FileKind;
import org.tonebench.exchange.ImportOptions;
import org.tonebench.exchange.ImportedSystem;
import org.tonebench.exchange.registry.FileExchange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench import}. */
@Command(
    name = "import",
    description = "Turn a list, a recording or an encoder's settings into a system.",
    footer = {
      "  tonebench import examples/pagers.csv -o pagers.paging",
      "  tonebench import list.xlsx --column label=Who --column capcode=C \\",
      "      --plan MotB -o list.paging",
      "  tonebench import roster.xlsx --encoder Console -o county.paging",
      "  tonebench import night.wav -o heard.paging",
      "  tonebench import out/Desk/switches.txt -o desk.paging"
    })
public final class ImportCommand extends BaseCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV or XLSX pager list, another tool's file (see --as), a recording, an XMI model, or an encoder's settings or folder.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The .paging file to write; without it, standard output.")
  private @Nullable Path output;

  @Option(
      names = {"--as", "--from"},
      paramLabel = "KIND",
      completionCandidates = ImportKinds.class,
      description =
          "The kind of file, where its content should not decide: ${COMPLETION-CANDIDATES}.")
  private @Nullable String kind;

  @Option(
      names = "--column",
      paramLabel = "FIELD=COLUMN",
      description =
          "Which column, by heading, number or letter, holds label, name, tone-a, tone-b, long-tone, capcode, plan, ric, teams, serial, ... Give ric twice for two addresses; ignore passes a column over.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "FIELD=VALUE",
      description =
          "A value for the rows that give none: format=pocsag, baud=1200, timing=NecA, tolerance=2, tone-unit=tenths.")
  private List<String> values = new ArrayList<>();

  @Option(names = "--plan", paramLabel = "PLAN", description = "The same as --set plan=PLAN.")
  private @Nullable String plan;

  @Option(
      names = "--rate",
      paramLabel = "N",
      description = "The sample rate of a recording with no header.")
  private @Nullable Integer rate;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a list that is not Unicode: windows-1251, GBK, ...")
  private @Nullable Charset encoding;

  @Option(
      names = "--encoder",
      paramLabel = "MAKE",
      description = "Give each channel an encoder of this make, such as Console.")
  private @Nullable String encoder;

  @Option(names = "--force", description = "Replace OUT if it exists.")
  private boolean force;

  @Override
  public int run(CommandStreams terminal) {
    Optional<Path> out = Optional.ofNullable(output).filter(path -> !path.toString().equals("-"));
    out.ifPresent(
        path -> {
          OverwriteGuard.refuseInput(path, List.of(file));
          if (!force && Files.isRegularFile(path) && path.toFile().length() > 0) {
            throw new Refusal(path + " exists; give --force to replace it");
          }
        });
    List<String> given =
        Stream.concat(
                values.stream(), Optional.ofNullable(plan).map(name -> "plan=" + name).stream())
            .toList();
    ImportedSystem imported =
        FileExchange.read(
            file,
            new ImportOptions(
                Optional.ofNullable(kind),
                columns,
                given,
                Optional.ofNullable(rate).map(OptionalInt::of).orElse(OptionalInt.empty()),
                Optional.ofNullable(encoding),
                Optional.ofNullable(encoder)));
    out.ifPresent(path -> WholeFiles.write(path, FileContent.of(imported.text())));
    print(
        terminal,
        () ->
            JsonValues.object(
                "kind",
                imported.kind(),
                "file",
                out,
                "text",
                Optional.of(imported.text()).filter(text -> out.isEmpty()),
                "summary",
                imported.summary(),
                "notes",
                json(imported.notes())),
        () -> {
          imported.notes().forEach(note -> terminal.warn(file + ": " + note.text()));
          out.ifPresentOrElse(
              path ->
                  terminal.say(path + ": " + imported.summary() + ", read as " + imported.kind()),
              () -> terminal.out().print(imported.text()));
        });
    return ExitCode.OK;
  }

  static List<JsonObject> json(List<ExchangeNote> notes) {
    return notes.stream()
        .map(
            note ->
                JsonValues.object(
                    "severity",
                    note.severity().word(),
                    "place",
                    note.place(),
                    "message",
                    note.message(),
                    "count",
                    note.places().size(),
                    "places",
                    note.places()))
        .toList();
  }

  /** The kinds, for the help. */
  static final class ImportKinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return FileExchange.importers().stream().map(FileImporter::kind).map(FileKind::id).iterator();
    }
  }
}
