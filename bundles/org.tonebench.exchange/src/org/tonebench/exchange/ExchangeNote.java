package org.tonebench.exchange;

import java.util.List;
import org.tonebench.model.finding.Severity;

/**
 * Something that the user should know of an import or export.
 *
 * @param place in the other tool's file, such as "row 7"; empty for the whole file
 * @param places every place that it holds for, where one note stands for several
 */
public record ExchangeNote(Severity severity, String place, String message, List<String> places) {
  public ExchangeNote(Severity severity, String place, String message) {
    this(severity, place, message, List.of(place));
  }

  public static ExchangeNote info(String message) {
    return new ExchangeNote(Severity.INFO, "", message);
  }

  public static ExchangeNote warning(String message) {
    return new ExchangeNote(Severity.WARNING, "", message);
  }

  public ExchangeNote at(String where) {
    return new ExchangeNote(severity, where, message);
  }

  /** "row 7: warning: …". */
  public String text() {
    return (place.isEmpty() ? "" : place + ": ") + severity.word() + ": " + message;
  }
}
