package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Part;
import org.tonebench.signal.air.Segment;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.nrz.LevelWriter;
import org.tonebench.signal.pocsag.PocsagCode;

/** Digital pages for tests, and their bits. */
final class DataBench {
  private DataBench() {}

  static Page pocsag(int ric, int function, int baud, Display display, String message) {
    return new Page(new PocsagCode(ric, OptionalInt.of(function), baud, display), message);
  }

  static Page golay(String digits, int function, Display display, String message) {
    return new Page(new GolayCode(digits, function, display), message);
  }

  static Segment.Levels levels(Part... parts) {
    return (Segment.Levels) Air.signal(Bench.sent(parts)).segments().get(0);
  }

  /** The levels as 1 for the upward shift and 0 for the downward one. */
  static String bits(Part... parts) {
    Segment.Levels levels = levels(parts);
    return IntStream.range(0, levels.count())
        .mapToObj(i -> levels.high().get(i) ? "1" : "0")
        .collect(Collectors.joining());
  }

  static Signal signal(String bits, double baud) {
    var levels = new LevelWriter();
    bits.chars().forEach(bit -> levels.add(bit == '1'));
    return levels.signal(baud);
  }

  static String flipped(String bits, int... places) {
    char[] all = bits.toCharArray();
    IntStream.of(places).forEach(place -> all[place] ^= 1);
    return new String(all);
  }

  static List<Page> pages(List<HeardPage> heard) {
    return heard.stream().map(HeardPage::page).toList();
  }

  static List<Page> heard(float[] audio) {
    return pages(Logbook.of(audio, Bench.RATE).pages());
  }

  /** What is worked out and what is decoded from audio, which must be the same pages. */
  static List<List<HeardPage>> bothWays(Transmission sent) {
    List<List<HeardPage>> both =
        List.of(
            Air.ideal(sent).pages(),
            Logbook.of(Air.render(sent, Bench.RATE).toArray(), Bench.RATE).pages());
    assertThat(pages(both.get(1))).isEqualTo(pages(both.get(0)));
    return both;
  }

  static List<Page> received(Part... parts) {
    return pages(bothWays(Bench.sent(parts)).get(0));
  }

  /** Through one pole of low-pass filter, or with {@code high} through a coupling capacitor. */
  static float[] filtered(float[] audio, double hertz, boolean high) {
    var filtered = new float[audio.length];
    double gain = 1 - Math.exp(-2 * Math.PI * hertz / Bench.RATE);
    double low = 0;
    for (int i = 0; i < audio.length; i++) {
      low += gain * (audio[i] - low);
      filtered[i] = (float) (high ? (audio[i] - low) / 2 : low);
    }
    return filtered;
  }
}
