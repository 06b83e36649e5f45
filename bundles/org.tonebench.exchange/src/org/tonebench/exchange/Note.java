package org.tonebench.exchange;

import org.tonebench.model.finding.Severity;

/**
 * Something that the user should know of an import or export.
 *
 * @param place in the other tool's file, such as "row 7"; empty for the whole file
 */
public record Note(Severity severity, String place, String message) {
  public static Note info(String message) {
    return new Note(Severity.INFO, "", message);
  }

  public static Note warning(String message) {
    return new Note(Severity.WARNING, "", message);
  }

  public Note at(String where) {
    return new Note(severity, where, message);
  }

  /** "row 7: warning: …". */
  public String text() {
    return (place.isEmpty() ? "" : place + ": ") + severity.word() + ": " + message;
  }
}
