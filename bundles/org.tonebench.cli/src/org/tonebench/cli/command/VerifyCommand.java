package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.margin.PageMargins;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.ProofResult;
import org.tonebench.base.text.EnglishText;
import org.tonebench.cli.plan.MarginReport;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.DiagnosticPrinter;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.generator.run.FileVerification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench verify}. */
@Command(
    name = "verify",
    description = "Prove that every page reaches exactly its pagers.",
    footer = {
      "  tonebench verify examples/dial-in.paging",
      "  tonebench verify examples/county.paging --against out",
      "  tonebench verify examples/county.paging --margin"
    })
public final class VerifyCommand extends BaseCommand {

  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--against",
      paramLabel = "DIR",
      description = "Prove the files in DIR instead of newly generated ones.")
  private @Nullable Path against;

  @Option(
      names = "--margin",
      description = "Also tell how much drift, loss and noise each page bears, worst first.")
  private boolean margin;

  @Override
  public int run(CommandStreams terminal) {
    ParsedSystem parsed = FaultySystem.parsed(file, terminal.progress());
    List<TextDiagnostic> errors =
        parsed.diagnostics().stream().filter(TextDiagnostic::isError).toList();
    ProgressListener progress = terminal.progress().counting("pages");
    terminal.progress().step("paging");
    Path folder = against;
    ProofResult proofResult =
        folder == null
            ? FileVerification.ofGenerated(parsed.resolved(), progress)
            : FileVerification.against(parsed.resolved(), folder, progress);
    String summary = proofResult.summaryWith(errors.size());
    terminal.progress().step(margin ? "trying the margins" : "reporting");
    Optional<MarginReport> margins =
        margin
            ? Optional.of(
                new MarginReport(PageMargins.of(parsed.resolved(), proofResult, progress)))
            : Optional.empty();
    print(
        terminal,
        () -> {
          JsonObject json = json(parsed, proofResult, errors, summary);
          margins.ifPresent(report -> json.add("margins", report.json()));
          return json;
        },
        () -> {
          margins.ifPresent(report -> report.print(terminal));
          DiagnosticPrinter.print(errors, terminal::say);
          proofResult.notes().forEach(terminal::say);
          proofResult
              .failures()
              .forEach(
                  failure ->
                      terminal.say(parsed.placeOf(failure.source()) + ": " + failure.message()));
          if (!proofResult.notDialled().isEmpty()) {
            terminal.say(
                "Not proved, because no encoder reaches them: "
                    + EnglishText.and(proofResult.notDialled()));
          }
          proofResult.warning().ifPresent(warning -> terminal.say(file + ": warning: " + warning));
          terminal.say(summary);
        });
    return proofResult.holds() && errors.isEmpty() ? ExitCode.OK : ExitCode.FINDING;
  }

  private static JsonObject json(
      ParsedSystem parsed, ProofResult proofResult, List<TextDiagnostic> errors, String summary) {
    Stream<JsonObject> failures =
        proofResult.failures().stream()
            .map(
                failure ->
                    JsonValues.object(
                        "place",
                        parsed.placeOf(failure.source()),
                        "message",
                        failure.message(),
                        "encoder",
                        failure.encoder(),
                        "subject",
                        failure.subject(),
                        "keys",
                        failure.keys(),
                        "sent",
                        failure.sent().stream()
                            .map(
                                code ->
                                    JsonValues.object(
                                        "format",
                                        code.format(),
                                        "text",
                                        code.text(),
                                        "tones",
                                        code.tones()))
                            .toList(),
                        "woke",
                        failure.woke(),
                        "slept",
                        failure.slept()));
    Stream<JsonObject> found =
        errors.stream()
            .map(
                error ->
                    JsonValues.object(
                        "place",
                        error.place(),
                        "message",
                        error.message(),
                        "code",
                        error.code(),
                        "subjects",
                        error.subjects()));
    return JsonValues.object(
        "pages",
        proofResult.pages(),
        "encoders",
        proofResult.encoders(),
        "scenarios",
        proofResult.trials().size(),
        "failures",
        Stream.concat(failures, found).toList(),
        "notDialled",
        proofResult.notDialled(),
        "notes",
        proofResult.notes(),
        "warnings",
        proofResult.warning().stream().toList(),
        "summary",
        summary);
  }
}
