package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.change.Comparison;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.ChangeFiles;
import org.tonebench.generator.run.Leftovers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench diff}. */
@Command(
    name = "diff",
    description = "Show what changes, and write the least to flip or key.",
    footer = "  tonebench diff installed.paging planned.paging -o changes")
public final class DiffCommand extends ToneCommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The system as it is installed.")
  private Path oldFile = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The system as it is to be.")
  private Path newFile = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write the changes in.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Write even if the new system has errors.")
  private boolean force;

  @Override
  public int run(Terminal terminal) {
    Source old = FaultySystem.parsed(oldFile);
    Source now = FaultySystem.parsed(newFile);
    Path folder = output;
    if (folder != null) {
      FaultySystem.requireSound(now, force);
    }
    Comparison comparison = Comparison.between(old.network(), now.network());
    List<Path> written =
        folder == null ? List.of() : ChangeFiles.write(comparison, now.network(), folder);
    print(
        terminal,
        () ->
            Json.object(
                "affected",
                    comparison.affected().stream()
                        .map(
                            target ->
                                Json.object(
                                    "kind",
                                    target.kind().word(),
                                    "name",
                                    target.name(),
                                    "change",
                                    target.fate().word(),
                                    "details",
                                    target.details()))
                        .toList(),
                "encoders",
                    comparison.encoders().stream()
                        .map(
                            rework ->
                                Json.object(
                                    "name",
                                    rework.encoder(),
                                    "change",
                                    rework.fate().word(),
                                    "details",
                                    rework.changes().summary()))
                        .toList(),
                "files", written),
        () -> {
          comparison.lines().forEach(terminal::say);
          written.forEach(path -> terminal.say(path.toString()));
        });
    if (folder != null) {
      Leftovers.warning(folder, written)
          .ifPresent(left -> terminal.warn("tonebench: warning: " + left));
    }
    return Exit.OK;
  }
}
