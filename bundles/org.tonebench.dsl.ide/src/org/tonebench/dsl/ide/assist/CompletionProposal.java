package org.tonebench.dsl.ide.assist;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One thing that could be typed at the caret.
 *
 * @param text what to write; in a template, {@code ${word}} marks each part to fill in
 * @param detail a few words shown beside the label, such as a capcode's tones
 * @param explanation lines shown while it is selected
 */
public record CompletionProposal(
    ProposalKind kind, String label, String text, String detail, List<String> explanation) {
  /** In the order in which they are offered. */
  public enum ProposalKind {
    CAPCODE,
    UNIT,
    NAME,
    CHOICE,
    KEYWORD,
    TEMPLATE
  }

  private static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");

  static CompletionProposal of(ProposalKind kind, String text, String detail) {
    return new CompletionProposal(kind, text, text, detail, List.of());
  }

  /**
   * Whether it goes on from what has been typed, in any letter case, with or without a quote, and
   * with or without its qualifier.
   */
  public boolean matches(String typed) {
    return label.regionMatches(true, 0, typed, 0, typed.length())
        || kind == ProposalKind.NAME
            && label.regionMatches(true, label.lastIndexOf('.') + 1, typed, 0, typed.length())
        || label.startsWith("\"") && label.regionMatches(true, 1, typed, 0, typed.length());
  }

  /**
   * The text, with each of a template's blanks written by {@code blank} from its number and its
   * first value.
   */
  public String text(BiFunction<Integer, String, String> blank) {
    var number = new AtomicInteger();
    return kind != ProposalKind.TEMPLATE
        ? text
        : BLANK
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        blank.apply(number.incrementAndGet(), found.group(1))));
  }

  /** The text as it first stands. */
  public String plainText() {
    return text((number, value) -> value);
  }
}
