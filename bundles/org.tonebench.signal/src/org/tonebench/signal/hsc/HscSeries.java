package org.tonebench.signal.hsc;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.fivetone.Series;

/** An HSC tone set: the digits of a 5/6-tone series, five tones A to E, and F for silence. */
public enum HscSeries {
  EIA(Series.EIA, 2151, 2435, 2010, 2295, 459),
  CCIR(Series.CCIR, 2400, 930, 2247, 991, 2110),
  ZVEI(Series.ZVEI1, 2800, 810, 970, 886, 2600),
  EEA(Series.EEA, 1055, 930, 2247, 991, 2110);
  public static final char SILENCE = 'F';

  /** The symbols that have a tone. */
  static final String SOUNDED = "0123456789ABCDE";

  private final Series digits;
  private final int[] letters;

  HscSeries(Series digits, int... letters) {
    this.digits = digits;
    this.letters = letters;
  }

  /** The set of this name, in any letter case; refuses an unknown one. */
  public static HscSeries named(String name) {
    Optional<Series> wanted = Series.find(name);
    return Stream.of(values())
        .filter(set -> wanted.equals(Optional.of(set.digits)))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("HSC has no tone set " + name + "; it has EIA, CCIR, ZVEI and EEA"));
  }

  public Duration toneLength() {
    return digits.toneLength();
  }

  /** The tone of a symbol from 0 to E. */
  public Frequency tone(char symbol) {
    return symbol <= '9' ? digits.tone(symbol) : new Frequency(letters[symbol - 'A']);
  }
}
