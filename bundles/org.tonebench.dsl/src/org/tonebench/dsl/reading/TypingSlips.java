package org.tonebench.dsl.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.text.SpellingHints;

/** Finds the slips whose cause lies beside the token at which the grammar gives up. */
final class TypingSlips {
  private static final String DASHES = "[\\u2010-\\u2015\\u2212]";
  private static final Pattern DASHED_WORD =
      Pattern.compile("[\\p{L}\\d-]+(" + DASHES + "[\\p{L}\\d-]+)+");

  /** No tone is under 10 Hz, so one digit before three more in hertz is thousands. */
  private static final Pattern THOUSANDS =
      Pattern.compile("\\d{1,3}(,\\d{3})+\\.\\d+|\\d(,\\d{3})+(?= *(?i:hz))");

  private final String text;
  private final List<SyntaxToken> tokens;

  TypingSlips(String text, List<SyntaxToken> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  /**
   * The slip, if there is one.
   *
   * @param at the token that does not fit
   * @param before what could have stood in place of the token before it
   */
  Optional<SyntaxFault> near(int at, List<ExpectedToken> before, List<ExpectedToken> expected) {
    return dash(at)
        .or(() -> dash(at - 1))
        .or(() -> thousands(at - 1))
        .or(() -> splitWord(at, expected))
        .or(() -> splitWord(at - 1, before))
        .or(() -> numberedName(at, before))
        .or(() -> missingComma(at, expected));
  }

  private Optional<String> matchAt(int at, Pattern pattern) {
    if (at < 0) {
      return Optional.empty();
    }
    Matcher matcher = pattern.matcher(text).region(tokens.get(at).offset(), text.length());
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }

  private Optional<SyntaxFault> dash(int at) {
    return matchAt(at, DASHED_WORD)
        .map(
            word ->
                fault(
                    at,
                    word.length(),
                    "'" + word + "' has a dash where a plain hyphen belongs",
                    word.replaceAll(DASHES, "-")));
  }

  private Optional<SyntaxFault> thousands(int at) {
    return matchAt(at, THOUSANDS)
        .map(
            number ->
                fault(
                    at,
                    number.length(),
                    "write " + number.replace(",", "") + ", with no comma between the thousands",
                    number.replace(",", "")));
  }

  private Optional<SyntaxFault> splitWord(int at, List<ExpectedToken> expected) {
    if (at < 0 || at + 1 >= tokens.size()) {
      return Optional.empty();
    }
    SyntaxToken first = tokens.get(at);
    SyntaxToken second = tokens.get(at + 1);
    return expected.stream()
        .flatMap(token -> token.keyword().stream())
        .filter(
            word ->
                word.equalsIgnoreCase(first.text() + second.text())
                    || word.equalsIgnoreCase(first.text() + "-" + second.text()))
        .findFirst()
        .map(
            word ->
                fault(
                    at,
                    second.end() - first.offset(),
                    "'" + first.text() + " " + second.text() + "' is one word, " + word,
                    word));
  }

  /** As in {@code pager Station 1}. */
  private Optional<SyntaxFault> numberedName(int at, List<ExpectedToken> before) {
    SyntaxToken number = tokens.get(at);
    if (at == 0
        || number.startsLine()
        || !number.text().matches("\\d+")
        || !tokens.get(at - 1).terminal().equals("ID")
        || before.isEmpty()
        || !before.stream().allMatch(token -> token.called().equals("Name"))) {
      return Optional.empty();
    }
    SyntaxToken word = tokens.get(at - 1);
    String joined = word.text() + number.text();
    return Optional.of(
        fault(
            at - 1,
            number.end() - word.offset(),
            "a name with a space needs quotes; write "
                + joined
                + " or \""
                + word.text()
                + " "
                + number.text()
                + "\"",
            joined));
  }

  /** A word that is close to a keyword is more likely that keyword, misspelt. */
  private Optional<SyntaxFault> missingComma(int at, List<ExpectedToken> expected) {
    SyntaxToken found = tokens.get(at);
    List<String> keywords = expected.stream().flatMap(token -> token.keyword().stream()).toList();
    boolean misspelt =
        SpellingHints.nearest(
                found.text(), keywords.stream().filter(word -> word.length() > 1).toList())
            .isPresent();
    if (at == 0
        || !keywords.contains(",")
        || misspelt
        || !found.terminal().matches("ID|STRING")
        || !found.terminal().equals("STRING")
            && Character.isLowerCase(found.text().charAt(0))
            && !endsAName(at + 1)) {
      return Optional.empty();
    }
    SyntaxToken previous = tokens.get(at - 1);
    return Optional.of(
        fault(
            at - 1,
            previous.text().length(),
            "a comma is missing between " + previous.text() + " and " + found.text(),
            previous.text() + ","));
  }

  private boolean endsAName(int at) {
    return at >= tokens.size() || tokens.get(at).text().matches("[,}]");
  }

  private SyntaxFault fault(int at, int length, String message, String replacement) {
    return new SyntaxFault(tokens.get(at).offset(), length, message, Optional.of(replacement));
  }
}
