package org.tonebench.tests.editor;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded edits of every kind that a system's text gets, most of which keep to the syntax. */
final class RandomEdits {
  private static final List<String> FRAGMENTS =
      List.of(
          "{",
          "}",
          "/*",
          "*/",
          "//",
          "\"",
          "\n",
          "\r\n",
          " ",
          ",",
          ".",
          "x",
          "encoder ",
          " as ",
          "/* } */",
          "// {\n",
          "/* a\nb */");

  private final Random random;

  RandomEdits(long seed) {
    random = new Random(seed);
  }

  /** A text with so many declarations after {@code start}. */
  String system(String start, int declarations) {
    var text = new StringBuilder(start);
    for (int at = 0; at < declarations; at++) {
      text.append(at < declarations * 2 / 3 ? pager("P" + at) : declaration())
          .append(oneOf("\n", "\n\n", " "));
    }
    return text.toString();
  }

  String edit(String text) {
    return switch (random.nextInt(14)) {
      case 0, 1 -> replace(text, "(?<=[ \\d])\\d", String.valueOf(random.nextInt(10)));
      case 2, 3 -> replace(text, "(two-tone|pocsag|long-tone|dtmf) [^\\n}]*", address());
      case 4 -> replace(text, "\\bP\\d+", name());
      case 5, 6 -> replace(text, "(?<=\\})|^|\\z", "\n" + declaration() + oneOf("", "\n"));
      case 7 ->
          replace(
              text,
              "(?m)^(import|accept|tolerance|system).*|(pager|group|stack|encoder) [^{}]*\\{[^{}]*\\}",
              "");
      case 8 -> replace(text, "(?m)^(?=\\w)|(?<=\\} )", oneOf("// ", "/* note */ ", "// note\n"));
      case 9 ->
          replace(
              text,
              "(?<=\\{)",
              oneOf(
                  " tolerance 3 % ",
                  " locked ", " tolerance 1 % tolerance 2 % ", " number 7 ", " gap 0 s "));
      case 10 ->
          replace(
              text,
              "guard [^\\n}]*",
              oneOf(
                  "guard 100.0 Hz ",
                  "guard 123.0 Hz ",
                  "guard 100.0 Hz vocoder p25 ",
                  "guard 123.0 Hz path { high-pass 500 Hz } "));
      case 11 ->
          replace(text, "on (Fire|Ems)|15\\d\\.\\d+ MHz(?!.)", oneOf("on Fire", "on Ems", ""));
      case 12 -> replace(text, "", FRAGMENTS.get(random.nextInt(FRAGMENTS.size())));
      default -> replace(text, oneOf("(?s).", "(?s).{1,40}", "\\n"), "");
    };
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  private String declaration() {
    return switch (random.nextInt(12)) {
      case 0 ->
          "group G"
              + random.nextInt(4)
              + " { "
              + address()
              + "\n members "
              + name()
              + ", "
              + name()
              + " }";
      case 1 -> "stack S" + random.nextInt(4) + " { " + name() + ", " + name() + " }";
      case 2 ->
          "encoder E"
              + random.nextInt(3)
              + oneOf(" Model15T", " Console", " Runtime")
              + " { pages "
              + name()
              + " }";
      case 3 ->
          "channel "
              + oneOf("Fire", "Ems")
              + " { frequency "
              + oneOf("154.43", "155.34")
              + " MHz guard 100.0 Hz }";
      case 4 ->
          oneOf(
              "import \"part.paging\"", "import \"part.paging\" as Pine", "import \"none.paging\"");
      case 5 ->
          "accept "
              + oneOf("same-tones", "close-tones", "same-code")
              + " "
              + name()
              + ", "
              + name()
              + " because \"known\"";
      case 6 ->
          oneOf(
              "tolerance 4 %",
              "tolerance 1 % tolerance 2 %",
              "tolerance 0.5 %",
              "system \"County\"",
              "tone-share 90 %");
      case 7 ->
          "pager R"
              + random.nextInt(3)
              + " EricssonPcs { table 1 motorola { A 600 Hz B 900 Hz }\n slot 1 154.43 MHz table 1 decode individual }";
      default -> pager(name());
    };
  }

  private String pager(String name) {
    return "pager "
        + name
        + oneOf("", "", " \"A } label\"", "", "", " on Fire")
        + oneOf(" { ", " {\n  ")
        + address()
        + oneOf(" }", "\n}");
  }

  /** From so few that they often clash. */
  private String address() {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 ->
          "two-tone "
              + oneOf("600", "606", "620", "700")
              + " Hz "
              + oneOf("900", "915", "1200")
              + " Hz";
      case 3 -> "two-tone MotB " + oneOf("542", "543", "544", "auto", "9999");
      case 4 -> "long-tone " + oneOf("600", "900", "1500") + " Hz";
      case 5 -> "dtmf \"" + oneOf("123", "1234", "789") + "\"";
      default -> "pocsag " + (100_000 + random.nextInt(4)) + oneOf("", " function 1", " baud 1200");
    };
  }

  private String name() {
    return "P" + random.nextInt(12);
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Replaces one match, if there is any. */
  private String replace(String text, String pattern, String replacement) {
    List<MatchResult> matches = Pattern.compile(pattern).matcher(text).results().toList();
    if (matches.isEmpty()) {
      return text;
    }
    MatchResult match = matches.get(random.nextInt(matches.size()));
    return text.substring(0, match.start()) + replacement + text.substring(match.end());
  }
}
