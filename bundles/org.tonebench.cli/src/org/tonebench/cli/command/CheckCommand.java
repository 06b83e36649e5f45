package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.cli.shell.BaseCommand;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.cli.shell.DiagnosticPrinter;
import org.tonebench.cli.shell.ExitCode;
import org.tonebench.cli.shell.JsonValues;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.FindingKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tonebench check}. */
@Command(
    name = "check",
    description = "Find conflicts and mistakes in a system.",
    footer = {
      "  tonebench check examples/county.paging",
      "  tonebench check --explain unknown-name"
    })
public final class CheckCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "The system.")
  private @Nullable Path file;

  @Option(
      names = "--explain",
      paramLabel = "CODE",
      description = "Describe one kind of finding, or 'all'.")
  private @Nullable String explain;

  @Override
  public int run(CommandStreams terminal) {
    String code = explain;
    Path system = file;
    if (code != null && system != null) {
      throw new Refusal("check takes a FILE or --explain CODE, not both");
    }
    if (code != null) {
      return explain(terminal, code);
    }
    if (system == null) {
      throw new Refusal("check needs a FILE, or --explain CODE");
    }
    terminal.progress().step("reading " + system);
    ParsedSystem parsed = PagingLanguage.standalone().read(system);
    terminal.progress().step("checking " + system);
    List<TextDiagnostic> diagnostics = parsed.diagnostics();
    print(
        terminal,
        () -> JsonValues.object("diagnostics", DiagnosticPrinter.json(diagnostics)),
        () -> {
          DiagnosticPrinter.print(diagnostics, terminal::say);
          terminal.say(system + ": " + DiagnosticPrinter.summary(diagnostics));
        });
    return parsed.hasErrors() ? ExitCode.FINDING : ExitCode.OK;
  }

  private int explain(CommandStreams terminal, String code) {
    List<FindingKind> all = TextFinding.withAllOthers();
    List<FindingKind> kinds =
        all.stream()
            .filter(kind -> code.equals("all") || kind.code().equalsIgnoreCase(code))
            .toList();
    if (kinds.isEmpty()) {
      throw new Refusal(
          "there is no finding called "
              + code
              + SpellingHints.hint(code, all.stream().map(FindingKind::code).toList()));
    }
    print(
        terminal,
        () ->
            JsonValues.object(
                "findings",
                kinds.stream()
                    .map(
                        kind ->
                            JsonValues.object(
                                "code",
                                kind.code(),
                                "severity",
                                kind.severity().word(),
                                "explanation",
                                kind.explanation()))
                    .toList()),
        () ->
            kinds.forEach(
                kind -> {
                  terminal.say(kind.code() + " (" + kind.severity().word() + ")");
                  kind.explanation()
                      .replaceAll("(.{1,76})(?: +|$)", "  $1\n")
                      .lines()
                      .forEach(terminal::say);
                }));
    return ExitCode.OK;
  }
}
