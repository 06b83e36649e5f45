package org.tonebench.ui.help;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A run of text in one style.
 *
 * @param link a web address, or a page's path from the manual's top with any {@code #anchor}; empty
 *     for none
 */
public record HelpSpan(String text, SpanStyle style, String link) {
  /** How a run is set. */
  public enum SpanStyle {
    PLAIN,
    BOLD,
    ITALIC,
    CODE,
    KEY
  }

  static HelpSpan plain(String text) {
    return new HelpSpan(text, SpanStyle.PLAIN, "");
  }

  static String textOf(List<HelpSpan> spans) {
    return spans.stream().map(HelpSpan::text).collect(Collectors.joining());
  }
}
