package org.tonebench.signal.hsc;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.fivetone.FiveToneSeries;

/** An HSC tone set: the digits of a 5/6-tone series, five tones A to E, and F for silence. */
public enum HscSeries {
  EIA(FiveToneSeries.EIA, 2151, 2435, 2010, 2295, 459),
  CCIR(FiveToneSeries.CCIR, 2400, 930, 2247, 991, 2110),
  ZVEI(FiveToneSeries.ZVEI1, 2800, 810, 970, 886, 2600),
  EEA(FiveToneSeries.EEA, 1055, 930, 2247, 991, 2110);
  public static final char SILENCE = 'F';

  /** The symbols that have a tone. */
  static final String SOUNDED = "0123456789ABCDE";

  private final FiveToneSeries digits;
  private final int[] letters;

  HscSeries(FiveToneSeries digits, int... letters) {
    this.digits = digits;
    this.letters = letters;
  }

  /** The set of this name, in any letter case; refuses an unknown one. */
  public static HscSeries named(String name) {
    Optional<FiveToneSeries> wanted = FiveToneSeries.find(name);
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
