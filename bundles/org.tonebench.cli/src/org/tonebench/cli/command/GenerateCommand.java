package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.DiagnosticPrinter;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.PaperOption;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.run.GeneratedFiles;
import org.tonebench.generator.run.LeftoverFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench generate}. */
@Command(
    name = "generate",
    description = "Write switch charts, scripts, the sheet and encoder.jar.",
    footer = "  tonebench generate examples/county.paging -o out")
public final class GenerateCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write in.")
  private Path folder = Path.of("");

  @Mixin private PaperOption paper = new PaperOption();

  @Option(names = "--force", description = "Write even if the system has errors.")
  private boolean force;

  @Override
  public int run(CommandStreams terminal) {
    ParsedSystem parsed = FaultySystem.parsed(file, terminal.progress());
    FaultySystem.requireNoErrors(parsed, force);
    var generation =
        new GeneratedFiles(parsed.resolved(), paper.size(), terminal.progress().counting("parts"));
    generation.writeTo(folder, path -> terminal.progress().step("writing " + path));
    List<Path> written = generation.files().keySet().stream().map(folder::resolve).toList();
    print(
        terminal,
        () ->
            JsonValues.object(
                "files", written, "diagnostics", DiagnosticPrinter.json(parsed.diagnostics())),
        () -> {
          DiagnosticPrinter.print(parsed.diagnostics(), terminal::warn);
          written.forEach(path -> terminal.say(path.toString()));
        });
    LeftoverFiles.warning(folder, written)
        .ifPresent(left -> terminal.warn("tonebench: warning: " + left));
    return ExitCode.OK;
  }
}
