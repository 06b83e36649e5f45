package org.tonebench.cli.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.proof.Progress;
import org.tonebench.analysis.proof.Verdict;
import org.tonebench.cli.shell.Diagnostics;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.FaultySystem;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.Verification;
import org.tonebench.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench verify}. */
@Command(
    name = "verify",
    description = "Prove that every page reaches exactly its pagers.",
    footer = {
      "  tonebench verify examples/dial-in.paging",
      "  tonebench verify examples/county.paging --against out"
    })
public final class VerifyCommand extends ToneCommand {
  private static final int PAGES_A_STEP = 100;

  @Parameters(paramLabel = "FILE", description = "The system.")
  private Path file = Path.of("");

  @Option(
      names = "--against",
      paramLabel = "DIR",
      description = "Prove the files in DIR instead of newly generated ones.")
  private @Nullable Path against;

  @Override
  public int run(Terminal terminal) {
    Source source = FaultySystem.parsed(file);
    Progress progress =
        (done, total) -> {
          if (done % PAGES_A_STEP == 0 && done < total) {
            terminal.warn(done + " of " + total + " pages");
          }
        };
    Path folder = against;
    Verdict verdict =
        folder == null
            ? Verification.ofGenerated(source.network(), progress)
            : Verification.against(source.network(), folder, progress);
    List<Diagnostic> errors = source.diagnostics().stream().filter(Diagnostic::isError).toList();
    String summary = verdict.summaryWith(errors.size());
    print(
        terminal,
        () -> json(source, verdict, errors, summary),
        () -> {
          Diagnostics.print(errors, terminal::say);
          verdict.notes().forEach(terminal::say);
          verdict
              .failures()
              .forEach(
                  failure ->
                      terminal.say(source.placeOf(failure.source()) + ": " + failure.message()));
          if (!verdict.notDialled().isEmpty()) {
            terminal.say(
                "Not proved, because no encoder reaches them: " + Words.and(verdict.notDialled()));
          }
          terminal.say(summary);
        });
    return verdict.holds() && errors.isEmpty() ? Exit.OK : Exit.FINDING;
  }

  private static JsonObject json(
      Source source, Verdict verdict, List<Diagnostic> errors, String summary) {
    Stream<JsonObject> failures =
        verdict.failures().stream()
            .map(
                failure ->
                    Json.object(
                        "place",
                        source.placeOf(failure.source()),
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
                                    Json.object(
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
                    Json.object(
                        "place",
                        error.place(),
                        "message",
                        error.message(),
                        "code",
                        error.code(),
                        "subjects",
                        error.subjects()));
    return Json.object(
        "pages",
        verdict.pages(),
        "encoders",
        verdict.encoders(),
        "scenarios",
        verdict.trials().size(),
        "failures",
        Stream.concat(failures, found).toList(),
        "notDialled",
        verdict.notDialled(),
        "notes",
        verdict.notes(),
        "summary",
        summary);
  }
}
