package org.tonebench.cli.shell;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.finding.Severity;

/** Prints diagnostics. */
public final class DiagnosticPrinter {
  private static final int CONTEXT = 60;

  private DiagnosticPrinter() {}

  public static List<JsonObject> json(List<TextDiagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            found ->
                JsonValues.object(
                    "severity",
                    found.severity().word(),
                    "code",
                    found.code(),
                    "file",
                    found.file(),
                    "line",
                    found.line(),
                    "column",
                    found.column(),
                    "message",
                    found.message(),
                    "subjects",
                    found.subjects(),
                    "fixes",
                    found.fixes().stream().map(TextFix::title).toList()))
        .toList();
  }

  /** Each with its source line and a caret. */
  public static void print(List<TextDiagnostic> diagnostics, Consumer<String> lines) {
    for (TextDiagnostic found : diagnostics) {
      lines.accept(
          found.place()
              + ": "
              + found.severity().word()
              + ": "
              + found.message()
              + " ["
              + found.code()
              + "]");
      String line = found.sourceLine();
      int at = found.column() - 1;
      if (at <= line.length()) {
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(line.length(), at + 2 * CONTEXT);
        lines.accept("  " + line.substring(from, to).replaceAll("\\p{Cc}", " "));
        lines.accept(
            "  "
                + " ".repeat(at - from)
                + "^".repeat(Math.max(1, Math.min(found.length(), to - at))));
      }
      found.fixes().forEach(fix -> lines.accept("  fix: " + fix.title()));
    }
  }

  /** "2 errors, 1 warning". */
  public static String summary(List<TextDiagnostic> diagnostics) {
    return Stream.of(Severity.ERROR, Severity.WARNING)
        .map(
            severity ->
                EnglishText.count(
                    diagnostics.stream().filter(found -> found.severity() == severity).count(),
                    severity.word()))
        .collect(Collectors.joining(", "));
  }
}
