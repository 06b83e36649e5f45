package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.nrz.LevelWriter;
import org.tonebench.signal.pocsag.PocsagCode;

/** Digital pages for tests, and their bits. */
final class DataTestSignals {
  private DataTestSignals() {}

  static Page pocsag(int ric, int function, int baud, DisplayKind display, String message) {
    return new Page(new PocsagCode(ric, OptionalInt.of(function), baud, display), message);
  }

  static Page golay(String digits, int function, DisplayKind display, String message) {
    return new Page(new GolayCode(digits, function, display), message);
  }

  static SignalSegment.Levels levels(KeyUpPart... parts) {
    return (SignalSegment.Levels) RadioLink.signal(ToneTestSignals.sent(parts)).segments().get(0);
  }

  /** The levels as 1 for the upward shift and 0 for the downward one. */
  static String bits(KeyUpPart... parts) {
    SignalSegment.Levels levels = levels(parts);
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
    return pages(ReceptionCollector.of(audio, ToneTestSignals.RATE).pages());
  }

  /** The pages as predicted and as decoded from audio, which must be the same. */
  static List<List<HeardPage>> bothWays(Transmission sent) {
    List<List<HeardPage>> both =
        List.of(
            RadioLink.predict(sent).pages(),
            ReceptionCollector.of(
                    RadioLink.render(sent, ToneTestSignals.RATE).toArray(), ToneTestSignals.RATE)
                .pages());
    assertThat(pages(both.get(1))).isEqualTo(pages(both.get(0)));
    return both;
  }

  static List<Page> received(KeyUpPart... parts) {
    return pages(bothWays(ToneTestSignals.sent(parts)).get(0));
  }

  /** Through one pole of low-pass filter, or with {@code high} through a coupling capacitor. */
  static float[] filtered(float[] audio, double hertz, boolean high) {
    var filtered = new float[audio.length];
    double gain = 1 - Math.exp(-2 * Math.PI * hertz / ToneTestSignals.RATE);
    double low = 0;
    for (int i = 0; i < audio.length; i++) {
      low += gain * (audio[i] - low);
      filtered[i] = (float) (high ? (audio[i] - low) / 2 : low);
    }
    return filtered;
  }
}
