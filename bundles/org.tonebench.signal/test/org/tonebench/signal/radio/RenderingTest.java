package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tonebench.signal.radio.ToneTestSignals.pause;
import static org.tonebench.signal.radio.ToneTestSignals.tone;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.render.RenderedSignal;

class RenderingTest {
  /** From the first rising zero crossing to the last. */
  private static double hertz(float[] audio, int from, int to, int rate) {
    double[] crossings =
        IntStream.range(from, to)
            .filter(at -> audio[at - 1] < 0 && audio[at] >= 0)
            .mapToDouble(at -> at - audio[at] / (audio[at] - audio[at - 1]))
            .toArray();
    return (crossings.length - 1) * rate / (crossings[crossings.length - 1] - crossings[0]);
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 22_050, 96_000})
  void isInTuneAndNeverJumps(int rate) {
    float[] audio =
        RadioLink.render(
                ToneTestSignals.sent(
                    Page.to(ToneTestSignals.pair(410.8, 296.5)),
                    pause(10),
                    tone(333.3, 101),
                    pause(10)),
                rate)
            .toArray();
    assertThat(audio).hasSize((int) Math.round(4.121 * rate));
    assertThat(hertz(audio, rate / 100, rate, rate)).isCloseTo(410.8, withinPercentage(0.01));
    assertThat(hertz(audio, rate + 1, 399 * rate / 100, rate))
        .isCloseTo(296.5, withinPercentage(0.01));
    double steepest = 0.7 * 2 * Math.PI * 410.8 / rate;
    assertThat(
            IntStream.range(1, audio.length)
                .mapToDouble(at -> Math.abs(audio[at] - audio[at - 1]))
                .max()
                .orElseThrow())
        .isLessThan(1.02 * steepest);
  }

  @Test
  void givesTheSameSamplesInAnyBlocks() {
    Signal voice = Signal.sound(ToneTestSignals.audio(tone(700, 300)), ToneTestSignals.RATE);
    RenderedSignal audio =
        RadioLink.render(
            ToneTestSignals.sent(Page.to(new DtmfCode("12")), AlertTone.SIREN.signal(), voice)
                .withGuard(Optional.of(new Ctcss(new Frequency(100)))),
            11_025);
    var joined = java.nio.FloatBuffer.allocate((int) audio.length());
    SampleStream samples = audio.open();
    float[] block = new float[13];
    for (int count = samples.read(block); count >= 0; count = samples.read(block)) {
      joined.put(block, 0, count);
    }
    assertThat(joined.array()).isEqualTo(audio.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 48_000})
  void keepsAVoiceAtItsPitch(int rate) {
    float[] audio =
        RadioLink.render(
                ToneTestSignals.sent(
                    Signal.sound(ToneTestSignals.audio(tone(700, 1000)), ToneTestSignals.RATE)),
                rate)
            .toArray();
    assertThat(audio).hasSize(rate);
    assertThat(hertz(audio, rate / 10, rate * 9 / 10, rate)).isCloseTo(700, withinPercentage(0.01));
  }

  @Test
  void refusesMoreThanAnHour() {
    assertThatThrownBy(() -> RadioLink.decode(ToneTestSignals.sent(pause(3_660_000))))
        .hasMessageContaining("61 min; the limit");
  }

  @Test
  void refusesARateThatCannotCarryTheSignal() {
    assertThatThrownBy(() -> RadioLink.render(ToneTestSignals.sent(tone(500, 10)), 7999))
        .hasMessageContaining("from 8000 to 96000");
    assertThatThrownBy(() -> RadioLink.render(ToneTestSignals.sent(tone(4000, 10)), 8000))
        .hasMessageContaining("4000.0 Hz does not fit");
  }
}
