package org.tonebench.model.finding;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One kind of finding. Each topic lists its kinds in an enum. */
public interface FindingKind {
  /** The enum constant's name. */
  @NonNullByDefault({})
  String name();

  Severity severity();

  /** What it means and what to do, in a few sentences: the text of {@code check --explain}. */
  String explanation();

  /** The stable name that users and programs know it by: {@code same-tones}. */
  default String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
