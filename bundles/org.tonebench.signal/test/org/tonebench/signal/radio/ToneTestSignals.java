package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.twotone.TwoToneCode;

/** Audio for tests: rendered, distorted in known ways, and scanned. */
final class ToneTestSignals {
  static final int RATE = 22_050;

  private ToneTestSignals() {}

  static Signal pause(int millis) {
    return Signal.silence(Duration.ofMillis(millis));
  }

  static Signal tone(double hertz, int millis) {
    return Signal.tone(new Frequency(hertz), Duration.ofMillis(millis));
  }

  static Signal chord(double low, double high, int millis) {
    return new Signal(
        List.of(
            new SignalSegment.Tone(
                List.of(new Frequency(low), new Frequency(high)), Duration.ofMillis(millis))));
  }

  static Signal tones(int millis, double... hertz) {
    return Signal.join(DoubleStream.of(hertz).mapToObj(tone -> tone(tone, millis)).toList());
  }

  static TwoToneCode pair(double first, double second) {
    return new TwoToneCode(new Frequency(first), new Frequency(second));
  }

  static Transmission sent(KeyUpPart... parts) {
    return Transmission.of(List.of(parts));
  }

  static float[] audio(KeyUpPart... parts) {
    return RadioLink.render(sent(parts), RATE).toArray();
  }

  /** The addresses that every format together finds. */
  static List<String> heard(float[] audio) {
    return texts(ReceptionCollector.of(audio, RATE));
  }

  static List<String> heard(KeyUpPart... parts) {
    return heard(audio(parts));
  }

  static List<String> texts(ReceptionCollector log) {
    return log.pages().stream().map(page -> page.page().code().text()).toList();
  }

  /** With white noise over the whole band, this many decibels under the signal while it sounds. */
  static float[] noisy(float[] audio, double decibels, Random random) {
    double power =
        IntStream.range(0, audio.length)
            .filter(at -> audio[at] != 0)
            .mapToDouble(at -> audio[at] * audio[at])
            .average()
            .orElse(1);
    double noise = Math.sqrt(power) * Math.pow(10, -decibels / 20);
    float[] noisy = new float[audio.length];
    for (int at = 0; at < audio.length; at++) {
      noisy[at] = (float) ((audio[at] + noise * random.nextGaussian()) / (1 + 4 * noise));
    }
    return noisy;
  }

  /** With every tone higher by this factor, and every length as it was. */
  static Signal detuned(Signal signal, double factor) {
    return new Signal(
        signal.segments().stream()
            .map(
                segment ->
                    segment instanceof SignalSegment.Tone tone
                        ? new SignalSegment.Tone(
                            tone.frequencies().stream()
                                .map(one -> new Frequency(one.hertz() * factor))
                                .toList(),
                            tone.length())
                        : segment)
            .toList());
  }
}
