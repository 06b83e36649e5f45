package org.tonebench.model.finding;

import java.util.Locale;

/** How much a finding matters; the worst comes first. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** As it is printed: {@code error}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
