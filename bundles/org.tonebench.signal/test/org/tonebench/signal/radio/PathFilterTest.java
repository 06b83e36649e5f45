package org.tonebench.signal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonebench.base.Durations;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.path.AudioFilter;
import org.tonebench.signal.path.FilteredAudio;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.path.VocoderKind;

/** The filters against SoX's, and the vocoders' grids against the makers' tables. */
class PathFilterTest {
  private static final double[] TONES = {
    250, 288.5, 304.7, 330.5, 600.9, 1000, 1500, 2051.6, 2155.6, 2212.2, 2468.2, 3000, 3500
  };

  private static final double SECONDS = 0.4;

  /** The Q of each section is from the usual table of Butterworth filters. */
  static Stream<Arguments> filters() {
    return Stream.of(
        Arguments.of(new AudioFilter.HighPass(new Frequency(300), 2), "highpass 300"),
        Arguments.of(
            new AudioFilter.HighPass(new Frequency(300), 8),
            "highpass 300 0.5098q highpass 300 0.6013q highpass 300 0.9000q highpass 300 2.5629q"),
        Arguments.of(
            new AudioFilter.HighPass(new Frequency(300), 3), "highpass -1 300 highpass 300 1q"),
        Arguments.of(
            new AudioFilter.LowPass(new Frequency(3000), 4),
            "lowpass 3000 0.5412q lowpass 3000 1.3066q"),
        Arguments.of(
            new AudioFilter.NotchFilter(new Frequency(2175), new Frequency(150)),
            "bandreject 2175 150h"),
        // One pole far below the band falls by 6 dB an octave, and 1000 Hz is 34 dB down.
        Arguments.of(new AudioFilter.AudioTilt(new Decibels(-6)), "lowpass -1 20 gain 34"));
  }

  @ParameterizedTest
  @MethodSource("filters")
  void agreesWithSoxWithinHalfADecibel(AudioFilter filter, String effects) throws IOException {
    RadioPath path =
        new RadioPath(List.of(filter), Duration.ZERO, VocoderKind.NONE, RadioPath.USUAL_LOSS_LIMIT);
    for (double hertz : TONES) {
      var tone = new Frequency(hertz);
      double theirs = level(sox(hertz, effects)) - level(sox(hertz, "gain 0"));
      assertThat(-path.lossAt(tone).value())
          .as("predicted at " + tone)
          .isCloseTo(theirs, within(0.5));
      AudioClip plain = RadioLink.render(sent(tone), AudioFilter.RATE);
      double heard =
          level(samples(new FilteredAudio(plain, path.sections(), 22_050))) - level(samples(plain));
      assertThat(heard).as("heard at " + tone).isCloseTo(theirs, within(0.5));
    }
  }

  @Test
  void aVocoderKeepsTheLevelThatTheFiltersLeft() {
    var notch = new AudioFilter.NotchFilter(new Frequency(2175), new Frequency(150));
    Transmission wire = sent(new Frequency(2155.6));
    var analog =
        new RadioPath(List.of(notch), Duration.ZERO, VocoderKind.NONE, RadioPath.USUAL_LOSS_LIMIT);
    double filtered = level(samples(RadioLink.received(wire.withPath(analog), 8000)));
    assertThat(filtered - level(samples(RadioLink.received(wire, 8000))))
        .isCloseTo(-12, within(0.5));
    assertThat(
            level(
                samples(
                    RadioLink.received(
                        wire.withPath(analog.withVocoder(VocoderKind.P25_PHASE2)), 8000))))
        .isCloseTo(filtered, within(0.5));
  }

  @Test
  void theGridsHaveThePublishedGroups() {
    assertGroup(ToneGrid.PHASE_1, 1, 265.625, 296.875, 283);
    assertGroup(ToneGrid.PHASE_1, 42, 1546.875, 1609.375, 1579.25);
    assertGroup(ToneGrid.PHASE_1, 48, 1765.625, 1828.125, 1797.25);
    assertGroup(ToneGrid.PHASE_1, 55, 2078.125, 2140.625, 2110);
    assertGroup(ToneGrid.PHASE_1, 72, 3046.875, 3109.375, 3082.25);
    assertGroup(ToneGrid.PHASE_2, 1, 265.625, 296.875, 281.25);
    assertGroup(ToneGrid.PHASE_2, 91, 3078.125, 3109.375, 3093.75);
    for (ToneGrid grid : ToneGrid.values()) {
      assertThat(grid.groupOf(new Frequency(265.6))).isEmpty();
      assertThat(grid.groupOf(new Frequency(3109.4))).isEmpty();
      for (int hertz = 266; hertz < 3109; hertz++) {
        var tone = new Frequency(hertz);
        assertThat(grid.merges(tone, grid.standardOf(tone).orElseThrow())).isTrue();
      }
    }
  }

  private static void assertGroup(
      ToneGrid grid, int number, double from, double to, double standard) {
    assertThat(grid.groupOf(new Frequency(from)))
        .contains(
            new ToneGrid.GridGroup(
                number, new Frequency(from), new Frequency(to), new Frequency(standard)));
  }

  private static Transmission sent(Frequency tone) {
    return Transmission.of(List.of(Signal.tone(tone, Durations.ofSeconds(SECONDS))));
  }

  private static float[] sox(double hertz, String effects) throws IOException {
    String command =
        "sox -r 48000 -n -L -t f32 - synth " + SECONDS + " sine " + hertz + " gain -20 " + effects;
    var floats =
        ByteBuffer.wrap(OutsideTool.run(command.split(" ")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    float[] samples = new float[floats.remaining()];
    floats.get(samples);
    return samples;
  }

  private static float[] samples(AudioClip audio) {
    float[] samples = new float[(int) audio.length()];
    audio.open().read(samples);
    return samples;
  }

  /** In dB, once the filters have settled. */
  private static double level(float[] samples) {
    return 10
        * Math.log10(
            IntStream.range(samples.length / 2, samples.length * 9 / 10)
                .mapToDouble(at -> samples[at] * samples[at])
                .average()
                .orElseThrow());
  }
}
