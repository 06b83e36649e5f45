package org.tonebench.analysis.cutover;

import java.util.Locale;

/** The system as it is installed, or as it is to be. */
public enum SystemVersion {
  OLD,
  NEW;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
