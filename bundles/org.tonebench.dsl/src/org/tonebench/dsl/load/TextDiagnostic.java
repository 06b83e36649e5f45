package org.tonebench.dsl.load;

import java.util.List;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.model.finding.Severity;

/**
 * A finding at its place in a text.
 *
 * @param file as the user would name it
 * @param line from 1
 * @param column from 1
 * @param sourceLine the line's text
 */
public record TextDiagnostic(
    Severity severity,
    String code,
    String file,
    int line,
    int column,
    int offset,
    int length,
    String sourceLine,
    String message,
    List<String> subjects,
    List<TextFix> fixes) {
  /** As editors take it: {@code county.paging:12:3}. */
  public String place() {
    return file + ":" + line + ":" + column;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
