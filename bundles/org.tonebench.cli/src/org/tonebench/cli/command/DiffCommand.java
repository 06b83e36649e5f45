package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.cli.plan.StageJson;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.cli.shell.PaperOption;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.run.ChangeFiles;
import org.tonebench.generator.run.LeftoverFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench diff}. */
@Command(
    name = "diff",
    description = "Show what changes and in which order, and write the work order.",
    footer = "  tonebench diff installed.paging planned.paging -o changes")
public final class DiffCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The system as it is installed.")
  private Path oldFile = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The system as it is to be.")
  private Path newFile = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write the changes in.")
  private @Nullable Path output;

  @Mixin private PaperOption paper = new PaperOption();

  @Option(names = "--force", description = "Write even if the new system has errors.")
  private boolean force;

  @Override
  public int run(CommandStreams terminal) {
    ParsedSystem old = FaultySystem.parsed(oldFile);
    ParsedSystem now = FaultySystem.parsed(newFile);
    Path folder = output;
    if (folder != null) {
      FaultySystem.requireNoErrors(now, force);
    }
    CutOver cutOver = CutOver.between(old.resolved(), now.resolved());
    SystemComparison comparison = cutOver.comparison();
    List<Path> written =
        folder == null ? List.of() : ChangeFiles.write(cutOver, paper.size(), folder);
    print(
        terminal,
        () ->
            JsonValues.object(
                "affected",
                comparison.affected().stream()
                    .map(
                        target ->
                            JsonValues.object(
                                "kind",
                                target.kind().word(),
                                "name",
                                target.name(),
                                "change",
                                target.changeKind().word(),
                                "details",
                                target.details()))
                    .toList(),
                "encoders",
                comparison.encoders().stream()
                    .map(
                        rework ->
                            JsonValues.object(
                                "name",
                                rework.encoder(),
                                "change",
                                rework.changeKind().word(),
                                "details",
                                rework.changes().summary()))
                    .toList(),
                "stages",
                cutOver.stages().stream().map(StageJson::of).toList(),
                "pagersTouched",
                cutOver.pagerCount(),
                "allInReach",
                cutOver.keepsAllInReach(),
                "safe",
                cutOver.isSafe(),
                "files",
                written),
        () -> {
          comparison.lines().forEach(terminal::say);
          cutOver.lines().forEach(terminal::say);
          written.forEach(path -> terminal.say(path.toString()));
        });
    if (folder != null && !cutOver.isSafe()) {
      terminal.warn("tonebench: warning: " + cutOver.verdict());
    }
    if (folder != null) {
      LeftoverFiles.warning(folder, written)
          .ifPresent(left -> terminal.warn("tonebench: warning: " + left));
    }
    return ExitCode.OK;
  }
}
