package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;

/** A 5/6-tone series: tones for 0 to 9, the group tone A, B to D, the repeat tone E, and F. */
public enum FiveToneSeries {
  EIA(33, "600 741 882 1023 1164 1305 1446 1587 1728 1869 2151 2433 2010 2292 459 1091", 65, 2010),
  CCIR(
      100,
      "1981 1124 1197 1275 1358 1446 1540 1640 1747 1860 2400 930 2247 991 2110 1055",
      100,
      2247),
  EEA(
      40,
      "1981 1124 1197 1275 1358 1446 1540 1640 1747 1860 1055 930 2400 991 2110 2247",
      40,
      1055),
  ZVEI1(
      70,
      "2400 1060 1160 1270 1400 1530 1670 1830 2000 2200 2800 810 970 885 2600 680",
      70,
      2796,
      970),
  ZVEI2(70, "2400 1060 1160 1270 1400 1530 1670 1830 2000 2200 885 810 740 680 970 2600", 70),
  ZVEI3(70, "2200 970 1060 1160 1270 1400 1530 1670 1830 2000 885 810 740 680 2400 2600", 70),
  DZVEI(70, "2200 970 1060 1160 1270 1400 1530 1670 1830 2000 825 740 2600 885 2400 680", 70),
  PZVEI(70, "2400 1060 1160 1270 1400 1530 1670 1830 2000 2200 970 810 2800 885 2600 680", 70),
  CCITT(100, "400 697 770 852 941 1209 1335 1477 1633 1800 1900 2000 2100 2200 2300 -", 100),
  EURO(100, "979.8 903.1 832.5 767.4 707.4 652.0 601.0 554.0 510.7 470.8 - - - - 1062.9 -", 100),
  VDEW(100, "2280 370 450 550 675 825 1010 1240 1520 1860 2000 2100 2200 2300 2400 -", 100),
  NATEL(70, "1633 631 697 770 852 941 1040 1209 1336 1477 1995 571 2205 2437 1805 2694", 70),
  MODAT(
      40, "637.5 787.5 937.5 1087.5 1237.5 1387.5 1537.5 1687.5 1837.5 1987.5 - - - - 487.5 -", 40),
  PDZVEI(70, "2200 970 1060 1160 1270 1400 1530 1670 1830 2000 825 886 2600 856 2400 -", 70),
  CCIR2(70, "1981 1124 1197 1275 1358 1446 1540 1640 1747 1860 2400 930 2247 991 2110 1055", 70),
  PCCIR(100, "1981 1124 1197 1275 1358 1446 1540 1640 1747 1860 1050 930 2400 991 2110 -", 100);

  public static final char GROUP = 'A';
  public static final char REPEAT = 'E';
  public static final Duration PREAMBLE = Duration.ofMillis(690);
  public static final Duration PREAMBLE_GAP = Duration.ofMillis(65);

  private final Duration toneLength;

  /** By the symbol's value; 0 where the series has no tone. */
  private final double[] hertzBySymbol;

  private final Duration secondAddressLength;
  private final List<Frequency> secondAddressTones = new ArrayList<>();

  FiveToneSeries(int millis, String hertz, int secondAddressMillis, int... secondAddressHertz) {
    toneLength = Duration.ofMillis(millis);
    secondAddressLength = Duration.ofMillis(secondAddressMillis);
    String[] tones = hertz.split(" ");
    hertzBySymbol = new double[tones.length];
    for (int at = 0; at < tones.length; at++) {
      hertzBySymbol[at] = tones[at].equals("-") ? 0 : Double.parseDouble(tones[at]);
    }
    for (int tone : secondAddressHertz) {
      secondAddressTones.add(new Frequency(tone));
    }
  }

  /** The series of this name, in any letter case; {@code ZVEI} is ZVEI1. */
  public static Optional<FiveToneSeries> find(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replace("-", "");
    String full = plain.equals("ZVEI") ? ZVEI1.name() : plain;
    return Stream.of(values()).filter(series -> series.name().equals(full)).findFirst();
  }

  /** As {@link #find}, but refuses an unknown name. */
  public static FiveToneSeries named(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no 5/6-tone series "
                        + name
                        + "; there are "
                        + Stream.of(values())
                            .map(FiveToneSeries::name)
                            .collect(Collectors.joining(", "))));
  }

  /**
   * Whether it is one of those from VDEW on. They share many tones with the others, so a decoder
   * names one only where no other series fits.
   */
  public boolean isRare() {
    return compareTo(VDEW) >= 0;
  }

  public Duration toneLength() {
    return toneLength;
  }

  /** Whether the series has a tone for this hexadecimal symbol. */
  public boolean has(char symbol) {
    return hertzBySymbol[Character.digit(symbol, 16)] > 0;
  }

  /** Whether it has a tone for this symbol, within {@code percent} of {@code hertz}. */
  boolean isNear(char symbol, double hertz, double percent) {
    double own = hertzBySymbol[symbol <= '9' ? symbol - '0' : symbol - GROUP + 10];
    return own > 0 && Math.abs(hertz - own) / own * 100 <= percent;
  }

  public Frequency tone(char symbol) {
    if (!has(symbol)) {
      throw new Refusal("series " + name() + " has no tone " + symbol);
    }
    return new Frequency(hertzBySymbol[Character.digit(symbol, 16)]);
  }

  /** The X tones that are published for this series, the usual one first. */
  public List<Frequency> secondAddressTones() {
    return Collections.unmodifiableList(secondAddressTones);
  }

  public Duration secondAddressLength() {
    return secondAddressLength;
  }
}
