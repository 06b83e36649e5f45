package org.tonebench.runtime.plan;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.PagerCode;

/**
 * A message as one pager can be sent it. No page is refused for its text.
 *
 * @param replaced how many characters the format lacked
 */
record FittedMessage(String text, int replaced, boolean cut) {
  private static final String TYPOGRAPHIC = "‘’‚′“”„«»‐‑‒–—−×•·[]{}_øØłŁđĐ";
  private static final String TYPED = "''''\"\"\"\"\"------x*.()()-oOlLdD";
  private static final Map<String, String> SPELT =
      Map.of(
          "ß", "ss", "æ", "ae", "Æ", "AE", "œ", "oe", "Œ", "OE", "€", "EUR", "°", "deg", "@",
          "(at)");

  static FittedMessage of(PagerCode code, String message) {
    Map<Integer, String> known = new HashMap<>();
    var text = new StringBuilder();
    int replaced = 0;
    String composed = Normalizer.normalize(message.replace("\r\n", "\n"), Normalizer.Form.NFC);
    for (int character : composed.codePoints().toArray()) {
      String sent = known.computeIfAbsent(character, key -> nearest(code, key));
      replaced += sent.equals(Character.toString(character)) ? 0 : 1;
      text.append(sent);
    }
    String whole = text.toString();
    return carries(code, whole)
        ? new FittedMessage(whole, replaced, false)
        : new FittedMessage(cut(code, whole), replaced, true);
  }

  /** A control character could end the text early, or command the pager, so it goes as a space. */
  private static String nearest(PagerCode code, int character) {
    String itself = Character.toString(character);
    if (Character.isISOControl(character) || Character.isWhitespace(character)) {
      return character == '\n' && carries(code, itself) ? itself : " ";
    }
    int typographic = TYPOGRAPHIC.indexOf(character);
    String typed =
        typographic >= 0
            ? TYPED.substring(typographic, typographic + 1)
            : Normalizer.normalize(itself, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}\\p{Cf}]", "")
                .replace('⁄', '/');
    return Stream.of(itself, SPELT.getOrDefault(itself, typed), "?", "-")
        .filter(candidate -> carries(code, candidate))
        .findFirst()
        .orElse("");
  }

  /** The longest start that still fits with its mark. */
  private static String cut(PagerCode code, String text) {
    String mark = carries(code, "...") ? "..." : "***";
    int fits = 0;
    int tooLong = text.length();
    while (tooLong - fits > 1) {
      int middle = (fits + tooLong) / 2;
      if (carries(code, text.substring(0, middle) + mark)) {
        fits = middle;
      } else {
        tooLong = middle;
      }
    }
    return text.substring(0, fits) + mark;
  }

  private static boolean carries(PagerCode code, String text) {
    try {
      code.checkMessage(text);
      return true;
    } catch (Refusal lacking) {
      return false;
    }
  }
}
