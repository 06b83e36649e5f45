package org.tonebench.signal.morse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/** A station's call sign in International Morse. */
public final class MorseCode {
  public static final Frequency DEFAULT_TONE = new Frequency(1200);
  public static final int DEFAULT_WORDS_A_MINUTE = 20;
  private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/.,?-=";
  private static final List<String> MARKS =
      List.of(
          (".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - "
                  + "..- ...- .-- -..- -.-- --.. ----- .---- ..--- ...-- ....- ..... -.... --... "
                  + "---.. ----. -..-. .-.-.- --..-- ..--.. -....- -...-")
              .split(" "));

  private MorseCode() {}

  /** At 1200 Hz and 20 words a minute. */
  public static Signal signal(String text) {
    return signal(text, DEFAULT_TONE, DEFAULT_WORDS_A_MINUTE);
  }

  /** The text, with a word's space before and after it to keep it apart from any page. */
  public static Signal signal(String text, Frequency tone, int wordsAMinute) {
    String capitals = text.strip().toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(
        capitals, CHARACTERS + " ", "Morse has letters, digits and / . , ? - =");
    ToneRules.requireTone(tone);
    if (capitals.isEmpty()) {
      throw new Refusal("a station ID needs at least one character");
    }
    if (wordsAMinute < 5 || wordsAMinute > 35) {
      throw new Refusal("Morse is sent at 5 to 35 words a minute, not " + wordsAMinute);
    }
    Duration unit = Duration.ofMillis(1200).dividedBy(wordsAMinute);
    List<SignalSegment> segments = new ArrayList<>();
    for (String word : capitals.split(" +")) {
      int space = 7;
      for (char character : word.toCharArray()) {
        for (char mark : MARKS.get(CHARACTERS.indexOf(character)).toCharArray()) {
          segments.add(new SignalSegment.Silence(unit.multipliedBy(space)));
          segments.add(SignalSegment.tone(tone, unit.multipliedBy(mark == '-' ? 3 : 1)));
          space = 1;
        }
        space = 3;
      }
    }
    segments.add(new SignalSegment.Silence(unit.multipliedBy(7)));
    return new Signal(segments);
  }

  /** Whether a sound that is no page holds Morse, at the usual pitch. */
  public static boolean isIn(Signal sound) {
    return sound.steadyTones().stream().anyMatch(tone -> tone.frequency().equals(DEFAULT_TONE));
  }

  /** The character that these dots and dashes spell. */
  static Optional<Character> character(String marks) {
    int at = MARKS.indexOf(marks);
    return at < 0 ? Optional.empty() : Optional.of(CHARACTERS.charAt(at));
  }
}
