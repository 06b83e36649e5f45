package org.tonebench.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.VocoderMove;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.io.UnchangedFiles;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.plan.AssignReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.dsl.load.CodeRequests;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextRewriter;
import org.tonebench.dsl.repair.SystemTexts;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.path.VocoderKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench assign}. */
@Command(
    name = "assign",
    description = "Add pagers on safe codes, or fill in each 'auto'.",
    footer = {
      "  tonebench assign fire.paging -n 20 --like \"two-tone MotB\" -o more.paging",
      "  tonebench assign examples/dial-in.paging --count 8 --like Nurse --name Ward",
      "  tonebench assign draft.paging --write"
    })
public final class AssignCommand extends BaseCommand {
  private static final int MOST_PAGERS = 200_000;

  /** More than a tone plan holds: enough to tell a full plan from a count that is too large. */
  private static final int PROBE = 20_000;

  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--like",
      order = 1,
      paramLabel = "ADDRESS",
      description =
          "An address of the plan or format wanted, or a pager that has one. All but its capcode is kept.")
  private @Nullable String like;

  @Option(
      names = {"-n", "--count"},
      order = 2,
      paramLabel = "N",
      description = "How many pagers to add; 1 unless given.")
  private @Nullable Integer count;

  @Option(
      names = "--on",
      order = 3,
      paramLabel = "CHANNEL",
      description = "Their channel, where there are several.")
  private @Nullable String channel;

  @Option(
      names = "--type",
      order = 3,
      paramLabel = "TYPE",
      description = "Their pager type; that of the pager after --like unless given.")
  private @Nullable String type;

  @Option(
      names = "--name",
      order = 4,
      paramLabel = "STEM",
      description = "Their names are STEM and a number; Pager unless given.")
  private String stem = "Pager";

  @Option(
      names = "--for",
      order = 5,
      paramLabel = "VOCODER",
      description = "Give only codes that are safe on p25, p25-phase1 or p25-phase2 as well.")
  private String vocoder = VocoderKind.NONE.keyword();

  @Option(
      names = "--auto",
      order = 5,
      description = "Give a code to each 'auto' as well. With no --like, that is all it does.")
  private boolean auto;

  @Option(
      names = {"-o", "--output"},
      order = 6,
      paramLabel = "OUT",
      description =
          "Write the whole system here. With neither this nor --write, the codes are only shown.")
  private @Nullable Path output;

  @Option(
      names = {"-w", "--write"},
      order = 7,
      description = "Rewrite FILE instead.")
  private boolean write;

  @Option(names = "--force", order = 8, description = "Replace OUT if it exists.")
  private boolean force;

  @Override
  public int run(CommandStreams terminal) {
    checkOptions();
    TextFile original = TextFile.read(file);
    ParsedSystem parsed = PagingLanguage.standalone().parse(original.text(), file);
    requireWhole(parsed);
    Optional<Path> out = destination(parsed);
    var before = new SystemTexts(PagingLanguage.standalone(), parsed);
    var assignment =
        new CodeAssignment(
            parsed.resolved(),
            VocoderKind.named(vocoder).grids().stream()
                .map(
                    grid ->
                        VocoderMove.made(
                            before.edited(List.of()).orElseThrow().resolved().system().root(),
                            grid))
                .toList());
    List<String> unfilled = auto || like == null ? assignment.fillAutos() : List.of();
    Optional<CodeRequest> request =
        Optional.ofNullable(like)
            .map(
                text ->
                    CodeRequests.of(
                        parsed, text, Optional.ofNullable(channel), Optional.ofNullable(type)));
    int wanted = request.isPresent() ? Objects.requireNonNullElse(count, 1) : 0;
    int tried = wanted > MOST_PAGERS ? PROBE : wanted;
    int fit = request.map(known -> assignment.addPagers(known, tried, stem)).orElse(0);
    if (fit == tried && wanted > fit) {
      throw new Refusal("--count is at most " + MOST_PAGERS + ", not " + wanted);
    }
    var report = new AssignReport(assignment.assignedCodes(), wanted, fit);
    if (!unfilled.isEmpty() || fit < wanted) {
      String why =
          unfilled.isEmpty()
              ? report.shortage(String.valueOf(like))
              : "there is no safe code for " + EnglishText.and(unfilled);
      if (json()) {
        printJson(terminal, report.failed(why));
      }
      terminal.warn("tonebench: " + why + "; nothing was written");
      return ExitCode.FINDING;
    }
    Path place = out.orElse(file);
    String text = TextRewriter.of(parsed, assignment.edits(), place);
    ParsedSystem result = PagingLanguage.standalone().parse(text, place);
    out.ifPresent(
        path ->
            UnchangedFiles.write(
                Map.of(path, original.rewritten(text)), write ? before.texts() : Map.of()));
    print(terminal, () -> report.json(result, out), () -> report.print(terminal, result, out));
    return ExitCode.OK;
  }

  private void checkOptions() {
    Integer asked = count;
    if (like == null && (asked != null || channel != null || type != null)) {
      throw new Refusal("new pagers need --like \"ADDRESS\", such as \"two-tone MotB 542\"");
    }
    if (asked != null && asked < 1) {
      throw new Refusal("--count is 1 or more, not " + asked);
    }
    if (write && output != null) {
      throw new Refusal("give --write or -o, not both");
    }
  }

  /** A code can only be called safe against a system that was read in full. */
  private void requireWhole(ParsedSystem parsed) {
    if (!parsed.parses()) {
      throw new FaultySystem(parsed, file + " has syntax errors");
    }
    if (!CodeAssignment.isWhole(parsed.resolved())) {
      throw new FaultySystem(parsed, CodeAssignment.NOT_WHOLE);
    }
  }

  private Optional<Path> destination(ParsedSystem parsed) {
    Path out = output;
    if (out == null) {
      return write ? Optional.of(file) : Optional.empty();
    }
    List<PagingSystem> files = parsed.resolved().system().files();
    if (files.stream()
        .anyMatch(
            part ->
                part != parsed.root() && OverwriteGuard.isSame(TextRewriter.pathOf(part), out))) {
      throw new Refusal(out + " is imported by " + file + "; name another file to write");
    }
    if (!force && Files.isRegularFile(out) && out.toFile().length() > 0) {
      throw new Refusal(
          out
              + " exists; give "
              + (OverwriteGuard.isSame(file, out)
                  ? "--write to rewrite it"
                  : "--force to replace it"));
    }
    return Optional.of(out);
  }
}
