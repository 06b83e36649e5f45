package org.tonebench.signal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast loops against their definitions. */
class SignalProcessingTest {
  @ParameterizedTest
  @ValueSource(ints = {8, 16, 32, 256, 512})
  void theSpectrumIsTheFourierSum(int size) {
    var random = new Random(size);
    var samples = new float[size];
    for (int at = 0; at < size; at++) {
      samples[at] = (float) random.nextGaussian();
    }
    var power = new float[size / 2];
    new PowerSpectrum(size).of(samples, power);

    for (int bin = 1; bin < size / 2; bin++) {
      double real = 0;
      double imaginary = 0;
      for (int at = 0; at < size; at++) {
        real += samples[at] * Math.cos(2 * Math.PI * bin * at / size);
        imaginary += samples[at] * Math.sin(2 * Math.PI * bin * at / size);
      }
      assertThat((double) power[bin])
          .isCloseTo(real * real + imaginary * imaginary, within(size * 1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6000, 11_025, 22_050, 22_051, 48_000})
  void aToneIsResampledAlikeInBlocksOfAnySize(int rate) {
    var tone = new float[rate];
    for (int at = 0; at < rate; at++) {
      tone[at] = (float) Math.sin(2 * Math.PI * 700 * at / rate);
    }
    float[] whole = resampled(tone, rate, rate);

    assertThat(whole).hasSize(8000);
    for (int at = 20; at < whole.length - 20; at++) {
      assertThat((double) whole[at])
          .isCloseTo(Math.sin(2 * Math.PI * 700 * at / 8000), within(0.015));
    }
    assertThat(resampled(tone, rate, 7)).isEqualTo(whole);
    assertThat(resampled(tone, rate, 2001)).isEqualTo(whole);
  }

  private static float[] resampled(float[] samples, int rate, int block) {
    var resampler = new Resampler(rate, 8000, 10);
    var all = new float[9000];
    int length = 0;
    for (int from = 0; from < samples.length + block; from += block) {
      int count = Math.min(block, samples.length - from);
      int made =
          count <= 0
              ? resampler.finish()
              : resampler.accept(Arrays.copyOfRange(samples, from, from + count), count);
      System.arraycopy(resampler.output(), 0, all, length, made);
      length += made;
    }
    return Arrays.copyOf(all, length);
  }
}
