package org.tonebench.dsl.reading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.dsl.checks.ElementNouns;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/** Words syntax errors: what was found, and what could stand there. */
final class SyntaxMessages {
  private static final int LONGEST_QUOTED = 30;

  /** By the name of the rule. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("Frequency", "a frequency such as 410.8 Hz"),
          Map.entry("Duration", "a time such as 1.5 s"),
          Map.entry("Decibels", "a level such as -6 dB"),
          Map.entry("Percent", "a percentage such as 1.5 %"),
          Map.entry("Count", "a whole number"),
          Map.entry("Number", "a number"),
          Map.entry("Keys", "digits or keys in quotes"),
          Map.entry("Name", "a name"),
          Map.entry("CatalogName", "a name"),
          Map.entry("SettingWord", "the name of a setting"),
          Map.entry("STRING", "text in quotes"));

  private static final Map<String, String> UNITS =
      Map.of(
          "Frequency",
          "Hz, kHz or MHz",
          "Duration",
          "ms, s or min",
          "Percent",
          "%",
          "Decibels",
          "dB");

  private SyntaxMessages() {}

  /** For a token that is none of those expected. */
  static SyntaxFault unfit(
      SyntaxToken previous,
      SyntaxToken found,
      List<ExpectedToken> expectedTokens,
      boolean loneAddress) {
    Optional<SyntaxFault> unit = missingUnit(previous, found, expectedTokens);
    if (unit.isPresent()) {
      return unit.get();
    }
    // A misspelt format parses as the leading digit that may precede a format, so the error
    // surfaces one token late.
    boolean misspeltFormat =
        previous.terminal().equals("ID")
            && previous.text().length() > 1
            && PagingFormats.all().stream()
                .map(PagingFormat::keyword)
                .anyMatch(keywords(expectedTokens)::contains)
            && !keywords(expectedTokens).contains("}");
    return unfit(misspeltFormat ? previous : found, expectedTokens, loneAddress);
  }

  private static SyntaxFault unfit(
      SyntaxToken found, List<ExpectedToken> expectedTokens, boolean loneAddress) {
    String word = quoted(found.text());
    if (found.text().equals("#")) {
      return SyntaxFault.at(
          found, word + " does not fit here; a comment starts with //, and keys go in quotes");
    }
    if (found.text().startsWith("/*")) {
      return SyntaxFault.at(found, "this comment is never closed with */");
    }
    boolean naming =
        expectedTokens.stream().anyMatch(expectedToken -> expectedToken.called().equals("Name"));
    if (naming && Character.isDigit(found.text().charAt(0))) {
      String name = '"' + found.text() + '"';
      return SyntaxFault.at(found, "a name that starts with a digit goes in quotes: " + name)
          .mendedBy(name);
    }
    if (naming && found.text().equals("nobody")) {
      return SyntaxFault.at(
              found, "nobody is not a name; write \"nobody\" in quotes to use it as one")
          .mendedBy("\"nobody\"");
    }
    Optional<String> near =
        found.terminal().equals("STRING")
            ? Optional.of(found.text().replace("\"", "")).filter(keywords(expectedTokens)::contains)
            : SpellingHints.nearest(
                    found.text(),
                    keywords(expectedTokens).stream().filter(one -> one.length() > 1).toList())
                .filter(any -> found.terminal().equals("ID"));
    if (near.isPresent()) {
      return SyntaxFault.at(found, word + " is not known here; did you mean " + near.get() + "?")
          .mendedBy(near.get());
    }

    boolean quotable =
        found.isWordKeyword()
            && expectedTokens.stream()
                .anyMatch(expectedToken -> expectedToken.called().equals("CatalogName"));
    return SyntaxFault.at(
        found,
        (loneAddress && found.text().equals("}")
                ? "it stops too soon"
                : word + " does not fit here")
            + "; write "
            + choices(expectedTokens)
            + (quotable ? " (a name that is also a keyword goes in quotes)" : ""));
  }

  /** For a declaration that stops after {@code last}, at the end of the file or at the next one. */
  static SyntaxFault cutShort(SyntaxToken last, List<ExpectedToken> expectedTokens) {
    return missingUnit(last, last, expectedTokens)
        .orElseGet(
            () ->
                SyntaxFault.at(
                    last,
                    keywords(expectedTokens).contains("}")
                        ? "a closing } is missing after " + quoted(last.text())
                        : "something is missing after "
                            + quoted(last.text())
                            + "; write "
                            + choices(expectedTokens)));
  }

  private static Optional<SyntaxFault> missingUnit(
      SyntaxToken number, SyntaxToken found, List<ExpectedToken> expectedTokens) {
    boolean inQuantity =
        number.terminal().matches("DIGITS|DECIMAL")
            && expectedTokens.stream()
                .allMatch(
                    expectedToken ->
                        UNITS.containsKey(expectedToken.value())
                            && !expectedToken.called().matches("DIGITS|DECIMAL|SUFFIXED"));
    if (!inQuantity) {
      return Optional.empty();
    }
    if (found.text().equals(",") && found.offset() == number.end()) {
      return Optional.of(
          SyntaxFault.at(found, "write decimals with a point, as in 410.8").mendedBy("."));
    }
    return Optional.of(
        SyntaxFault.at(
            number,
            number.text() + " needs its unit, " + UNITS.get(expectedTokens.get(0).value())));
  }

  private static List<String> keywords(List<ExpectedToken> expectedTokens) {
    return expectedTokens.stream()
        // A minus sign is part of a value, and no word to suggest.
        .filter(token -> !token.value().equals("SettingValue"))
        .flatMap(expectedToken -> expectedToken.keyword().stream())
        .distinct()
        .toList();
  }

  private static String choices(List<ExpectedToken> expectedTokens) {
    Stream<String> values =
        expectedTokens.stream()
            .filter(expectedToken -> expectedToken.keyword().isEmpty())
            .map(SyntaxMessages::value);
    return EnglishText.or(
        Stream.concat(
                values,
                keywords(expectedTokens).stream().map(word -> word.equals(",") ? "a comma" : word))
            .distinct()
            .toList());
  }

  private static String value(ExpectedToken expectedToken) {
    Assignment assignment = expectedToken.assignment();
    if (assignment != null
        && assignment.getTerminal() instanceof CrossReference reference
        && reference.getType().getClassifier() != SystemPackage.Literals.PAGING_SYSTEM) {
      return "the name of "
          + EnglishText.withArticle(ElementNouns.of((EClass) reference.getType().getClassifier()));
    }
    if (expectedToken.called().equals("TypeName")) {
      return "a name of one word";
    }
    String known =
        VALUES.get(
            expectedToken.value().isEmpty() ? expectedToken.called() : expectedToken.value());
    return known != null
        ? known
        : "the " + EnglishText.spaced(assignment == null ? "value" : assignment.getFeature());
  }

  private static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text)
        + "'";
  }
}
