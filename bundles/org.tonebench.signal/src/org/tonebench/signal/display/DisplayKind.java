package org.tonebench.signal.display;

/** How a pager shows a message. The transmitted bits do not say which kind was meant. */
public enum DisplayKind {
  /** A tone pager, or one whose display is not stated: a message goes as numeric where it can. */
  UNSPECIFIED(""),
  NUMERIC(" numeric"),
  ALPHA(" alpha"),
  /** Alphanumeric, with umlauts in the places of brackets and braces. */
  GERMAN(" alpha german");

  private final String suffix;

  DisplayKind(String suffix) {
    this.suffix = suffix;
  }

  /** What it adds to the end of an address in the language. */
  public String suffix() {
    return suffix;
  }
}
