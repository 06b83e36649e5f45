package org.tonebench.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.repair.RepairOptions;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.io.UnchangedFiles;
import org.tonebench.cli.plan.RepairReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.repair.RepairOutput;
import org.tonebench.dsl.repair.SystemRepair;
import org.tonebench.dsl.repair.SystemTexts;
import org.tonebench.signal.path.VocoderKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench repair}. */
@Command(
    name = "repair",
    description = "Clear all falsing by reprogramming the fewest pagers.",
    footer = {
      "  tonebench repair fire.paging",
      "  tonebench repair fire.paging --for p25 -o ready.paging",
      "  tonebench repair region.paging --imports -o merged"
    })
public final class RepairCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(names = "--warnings", order = 1, description = "Clear the warnings of falsing as well.")
  private boolean warnings;

  @Option(
      names = "--for",
      order = 2,
      paramLabel = "VOCODER",
      description = "Make the plan safe on p25, p25-phase1 or p25-phase2 as well.")
  private String vocoder = VocoderKind.NONE.keyword();

  @Option(
      names = "--imports",
      order = 3,
      description = "Let imported files change too. OUT is then a folder for all the files.")
  private boolean imports;

  @Option(
      names = "--lock",
      order = 4,
      paramLabel = "NAME",
      description = "Treat this pager or group as locked. It can be given several times.")
  private List<String> locks = new ArrayList<>();

  @Option(
      names = "--time-limit",
      order = 5,
      paramLabel = "T",
      description = "How long to search for the least repair; 30 s unless given.")
  private @Nullable String timeLimit;

  @Option(
      names = {"-o", "--output"},
      order = 6,
      paramLabel = "OUT",
      description =
          "Write the repaired system here. With neither this nor --write, the changes are only shown.")
  private @Nullable Path output;

  @Option(
      names = {"-w", "--write"},
      order = 7,
      description = "Rewrite the files in place instead.")
  private boolean write;

  @Option(names = "--force", order = 8, description = "Replace what exists at OUT.")
  private boolean force;

  @Override
  public int run(CommandStreams terminal) {
    RepairOptions options = options();
    ParsedSystem parsed = FaultySystem.parsed(file, terminal.progress());
    if (!CodeAssignment.isWhole(parsed.resolved())) {
      throw new FaultySystem(parsed, CodeAssignment.NOT_WHOLE);
    }
    var before = new SystemTexts(PagingLanguage.standalone(), parsed);
    // A destination that will not do is refused before the search, which can be long.
    if (output != null) {
      requireFree(outputOf(before), before);
    }
    SystemRepair repair =
        SystemRepair.of(before.language(), parsed, options, terminal.progress()::step);
    Optional<RepairOutput> out =
        repair
            .after()
            .filter(any -> write || output != null)
            .map(after -> write ? RepairOutput.inPlace(repair) : outputOf(after));
    out.ifPresent(files -> write(files, before));
    ParsedSystem result = out.map(RepairOutput::draft).or(repair::after).orElse(before).parsed();
    var report =
        new RepairReport(
            repair.plan(),
            options,
            result,
            out.map(files -> files.origins().keySet().stream().map(files::shown).toList()));
    print(terminal, report::json, () -> report.print(terminal));
    return repair.after().isEmpty() || result.hasErrors() ? ExitCode.FINDING : ExitCode.OK;
  }

  private RepairOptions options() {
    if (write && output != null) {
      throw new Refusal("give --write or -o, not both");
    }
    String given = timeLimit;
    Duration limit =
        given == null
            ? RepairOptions.DEFAULT.timeLimit()
            : Durations.parse(given.matches("[\\d.]+") ? given + " s" : given);
    return new RepairOptions(
        warnings, VocoderKind.named(vocoder), imports, Set.copyOf(locks), limit);
  }

  private RepairOutput outputOf(SystemTexts system) {
    Path out = Optional.ofNullable(output).orElseThrow();
    if (!imports) {
      return RepairOutput.asFile(system, out);
    }
    if (Files.isRegularFile(out) || TextFile.isSystem(out)) {
      throw new Refusal("with --imports, -o names a folder for all the files, and not " + out);
    }
    return RepairOutput.inFolder(system, out);
  }

  private void requireFree(RepairOutput files, SystemTexts before) {
    for (Path path : files.origins().keySet()) {
      if (before.texts().keySet().stream().anyMatch(input -> OverwriteGuard.isSame(input, path))) {
        throw new Refusal(
            files.shown(path)
                + " is part of the system; give --write to rewrite it, or name another place");
      }
      if (!force && Files.isRegularFile(path) && path.toFile().length() > 0) {
        throw new Refusal(files.shown(path) + " exists; give --force to replace it");
      }
    }
  }

  /** Each file keeps the encoding of the one that it comes from. */
  private void write(RepairOutput files, SystemTexts before) {
    if (!write) {
      requireFree(files, before);
    }
    Map<Path, String> texts = files.draft().texts();
    Map<Path, FileContent> contents = new LinkedHashMap<>();
    files
        .origins()
        .forEach(
            (path, origin) -> {
              String text = texts.getOrDefault(path, "");
              contents.put(
                  path,
                  (Files.isRegularFile(origin)
                          ? TextFile.read(origin)
                          : TextFile.decode(new byte[0], ""))
                      .rewritten(text));
            });
    UnchangedFiles.write(contents, write ? before.texts() : Map.of());
  }
}
