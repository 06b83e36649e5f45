package org.tonebench.signal.fivetone;

import java.util.Locale;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.signal.Frequency;

/** The double tones that start a German siren: 675 Hz with a second tone, at equal levels. */
public enum SirenSignal {
  FIRE(1240, 10),
  TEST(1860, 15),
  CIVIL_ALARM(825, 6),
  WARNING(2280, 18),
  ALL_CLEAR(1010, 8);

  public static final Frequency COMMON_TONE = new Frequency(675);
  public static final double COMMON_SLACK_HERTZ = 6;

  private final Frequency tone;
  private final double slackHertz;

  /** Limits are published for 825 and 1240 Hz. The others are assumed to be the same 0.8 %. */
  SirenSignal(double hertz, double slackHertz) {
    tone = new Frequency(hertz);
    this.slackHertz = slackHertz;
  }

  /** Refuses an unknown word. */
  public static SirenSignal named(String word) {
    return Stream.of(values())
        .filter(signal -> signal.word().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no siren signal '"
                        + word
                        + "'; there are "
                        + EnglishText.and(Stream.of(values()).map(SirenSignal::word).toList())));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Frequency tone() {
    return tone;
  }

  public double slackHertz() {
    return slackHertz;
  }
}
