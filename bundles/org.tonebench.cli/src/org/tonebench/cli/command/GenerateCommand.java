package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.tonebench.cli.shell.Diagnostics;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.Generation;
import org.tonebench.generator.run.Leftovers;
import org.tonebench.generator.run.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench generate}. */
@Command(
    name = "generate",
    description = "Write switch charts, scripts, the sheet and encoder.jar.",
    footer = "  tonebench generate examples/county.paging -o out")
public final class GenerateCommand extends ToneCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write in.")
  private Path folder = Path.of("");

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "letter (the default) or a4, for the PDF.")
  private Paper paper = Paper.LETTER;

  @Option(names = "--force", description = "Write even if the system has errors.")
  private boolean force;

  @Override
  public int run(Terminal terminal) {
    Source source = FaultySystem.parsed(file);
    FaultySystem.requireSound(source, force);
    var generation = new Generation(source.network(), paper);
    generation.writeTo(folder);
    List<Path> written = generation.files().keySet().stream().map(folder::resolve).toList();
    print(
        terminal,
        () -> Json.object("files", written, "diagnostics", Diagnostics.json(source.diagnostics())),
        () -> {
          Diagnostics.print(source.diagnostics(), terminal::warn);
          written.forEach(path -> terminal.say(path.toString()));
        });
    Leftovers.warning(folder, written)
        .ifPresent(left -> terminal.warn("tonebench: warning: " + left));
    return Exit.OK;
  }
}
