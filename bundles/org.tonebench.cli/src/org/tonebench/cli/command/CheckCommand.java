package org.tonebench.cli.command;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.cli.shell.Diagnostics;
import org.tonebench.cli.shell.Exit;
import org.tonebench.cli.shell.Json;
import org.tonebench.cli.shell.Terminal;
import org.tonebench.cli.shell.ToneCommand;
import org.tonebench.dsl.checks.TextFinding;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Language;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.text.Spelling;
import org.tonebench.signal.Refusal;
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
public final class CheckCommand extends ToneCommand {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "The system.")
  private @Nullable Path file;

  @Option(
      names = "--explain",
      paramLabel = "CODE",
      description = "Describe one kind of finding, or 'all'.")
  private @Nullable String explain;

  @Override
  public int run(Terminal terminal) {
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
    Source source = Language.standalone().read(system);
    List<Diagnostic> diagnostics = source.diagnostics();
    print(
        terminal,
        () -> Json.object("diagnostics", Diagnostics.json(diagnostics)),
        () -> {
          Diagnostics.print(diagnostics, terminal::say);
          terminal.say(system + ": " + Diagnostics.summary(diagnostics));
        });
    return source.hasErrors() ? Exit.FINDING : Exit.OK;
  }

  private int explain(Terminal terminal, String code) {
    List<FindingKind> all = TextFinding.withAllOthers();
    List<FindingKind> kinds =
        all.stream()
            .filter(kind -> code.equals("all") || kind.code().equalsIgnoreCase(code))
            .toList();
    if (kinds.isEmpty()) {
      throw new Refusal(
          "there is no finding called "
              + code
              + Spelling.hint(code, all.stream().map(FindingKind::code).toList()));
    }
    print(
        terminal,
        () ->
            Json.object(
                "findings",
                kinds.stream()
                    .map(
                        kind ->
                            Json.object(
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
    return Exit.OK;
  }
}
