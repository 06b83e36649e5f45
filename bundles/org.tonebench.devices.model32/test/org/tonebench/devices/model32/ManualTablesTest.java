package org.tonebench.devices.model32;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.radio.RadioLink;

/**
 * The generator and the emulator share their tables, so here the keys and what they send both come
 * from the manual.
 */
class ManualTablesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      01, 569.1, 330.5 349.0 368.5 389.0 410.8 433.7 457.9 483.5 510.5 539.0
      02, 979.9, 569.1 600.9 634.5 669.9 707.3 746.8 788.5 832.5 879.0 928.1
      03, 569.1, 1092.4 288.5 296.5 304.7 313.0 953.7 979.9 1006.9 1034.7 1063.2
      04, 569.1, 321.7 339.6 358.6 378.6 399.8 422.1 445.7 470.5 496.8 524.6
      05, 979.9, 553.9 584.8 617.4 651.9 688.3 726.8 767.4 810.2 855.5 903.2
      06, 979.9, 1122.5 1153.4 1185.2 1217.8 1251.4 1285.8 1321.2 1357.6 1395.0 1433.4
      07, 979.9, 358.9 398.1 441.6 489.8 543.3 602.6 668.3 741.3 822.2 912.0
      08, 979.9, 371.5 412.1 457.1 507.0 562.3 623.7 691.8 767.4 851.1 944.1
      09, 979.9, 346.7 384.6 426.6 473.2 524.8 582.1 645.7 716.1 794.3 881.0
      10, 742.5, 682.5 592.5 757.5 802.5 847.5 892.5 937.5 547.5 727.5 637.5
      11, 742.5, 652.5 607.5 787.5 832.5 877.5 922.5 967.5 517.5 562.5 697.5
      12, 742.5, 667.5 712.5 772.5 817.5 862.5 907.5 952.5 532.5 577.5 622.5
      13,      , 1472.9 1513.5 1555.2 1598.0 1642.0 1687.2 1733.7 1781.5 1830.5 1881.0
      14,      , 1930.2 1989.0 2043.8 2094.5 2155.6 2212.2 2271.7 2334.6 2401.0 2468.2
      """)
  void toneGroups(String group, @Nullable Double diagonal, String tones) {
    String keys = "000 120, 000 124 " + group + ", 000 125 " + group;
    List<Double> expected = numbers(tones);
    for (int digit = 0; digit < 10; digit += 2) {
      assertThat(hertz(keys, "" + digit + (digit + 1)))
          .isEqualTo(expected.subList(digit, digit + 2));
    }
    if (diagonal != null) {
      assertThat(hertz(keys + ", 000 122 1", "44")).containsExactly(diagonal, expected.get(4));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      000 120, 000 121 0; 1 0 3;         8
      000 120, 000 121 1; 1 0.25 3;      8
      000 120, 000 121 2; 0.4 0 0.8;     8
      000 120, 000 121 3; 1 0 3;         6
      000 120, 000 121 4; 1 0.25 3;      6
      000 120, 000 121 5; 1 0 1;         4
      000 120, 000 121 6; 0.4 0 0.8;     4
      000 120, 000 121 7; 0.5 0 0.5;     3
      000 120, 000 121 8; 0.4 0 0.4;     3
      000 126 0;          0.13 0 0.13;   1.4
      000 127 0;          2 0 0.7;       4.5
      """)
  void timings(String keys, String firstGapSecond, double groupCall) {
    List<HeardTone> pair = sent(keys, "12");
    assertThat(
            Stream.of(
                    pair.get(0).length(),
                    pair.get(1).start().minus(pair.get(0).end()),
                    pair.get(1).length())
                .map(Durations::seconds))
        .isEqualTo(numbers(firstGapSecond));
    assertThat(sent(keys, "11"))
        .extracting(tone -> Durations.seconds(tone.length()))
        .containsExactly(groupCall);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      000 120, 000 122 2, 000 123 2;             11; 349.0 569.1
      000 120, 000 122 3;                        11; 979.9 349.0
      000 120, 000 122 4;                        11; 742.5 349.0
      000 120, 000 122 5, 000 123 2;             11; 349.0 953.7
      000 126 0;                                 12; 776 1912
      000 126 0;                                 33; 2523
      000 126 1;                                 12; 2704 1553
      000 126 2;                                 12; 1553 2704
      000 126 3;                                 12; 1912 1098
      000 126 4;                                 12; 1098 1912
      000 126 5;                                 12; 2704 1098
      000 126 6;                                 12; 1098 2704
      000 126 7;                                 12; 2704 776
      000 126 8;                                 12; 776 2704
      000 126 9;                                 12; 1912 776
      000 150;                                   12; 600 600 459 600 741 882
      000 150, 000 151 #345, 000 152 2;          67; 1023 1164 1305 1446 459 2010
      000 150, 000 151 9012, 000 153 1, 000 152 2; 35; 2200 2400 1060 1160 1270 1400 970
      000 150, 000 151 #567, 000 153 2, 000 152 2; 89; 1446 1540 1640 1747 2110 2247
      000 150, 000 151 #056, 000 153 3;          99; 400 1209 1335 1800 2300
      """)
  void tones(String keys, String code, String tones) {
    assertThat(hertz(keys, code)).isEqualTo(numbers(tones));
  }

  private static List<Double> numbers(String text) {
    return Stream.of(text.split(" ")).map(Double::valueOf).toList();
  }

  private static List<Double> hertz(String keys, String code) {
    return sent(keys, code).stream().map(tone -> tone.frequency().hertz()).toList();
  }

  private static List<HeardTone> sent(String keys, String code) {
    return RadioLink.predict(
            KeyedTerminals.emulator("#30\n" + keys.replace(',', '\n')).dial(code, "").get(0))
        .tones();
  }
}
