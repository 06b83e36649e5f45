package org.tonebench.model.finding;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One kind of finding. Each topic lists its kinds in an enum. */
public interface FindingKind {
  /**
   * How bad a kind is, and why.
   *
   * @param explanation what it means and what to do: the text of {@code check --explain}
   */
  record FindingMeaning(Severity severity, String explanation) {}

  /** The enum constant's name. */
  @NonNullByDefault({})
  String name();

  FindingMeaning meaning();

  default Severity severity() {
    return meaning().severity();
  }

  default String explanation() {
    return meaning().explanation();
  }

  /** The stable name that users and programs know it by: {@code same-tones}. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
