package org.tonebench.signal.dsp;

import java.util.Arrays;

/**
 * The power spectrum of real samples, by a fast Fourier transform that allocates nothing. Each two
 * samples are taken as one complex value, and the arrays hold real and imaginary parts in turn.
 *
 * <p>The transform has Pease's constant geometry: every pass reads and writes straight through its
 * arrays, so Java checks their bounds once for the pass.
 */
public final class PowerSpectrum {
  /** The number of complex values. */
  private final int half;

  private final float[][] work;

  /** For each radix-4 pass, the three complex factors of each butterfly. */
  private final float[][] twiddles;

  /** Where the passes leave each bin. */
  private final int[] places;

  private final float[] cos;
  private final float[] sin;

  /** For {@code size} samples, a power of two from 8 up. */
  public PowerSpectrum(int size) {
    half = size / 2;
    work = new float[2][size];
    cos = new float[size];
    sin = new float[size];
    for (int at = 0; at < half; at++) {
      cos[at] = (float) StrictMath.cos(2 * Math.PI * at / size);
      sin[at] = (float) -StrictMath.sin(2 * Math.PI * at / size);
      cos[at + half] = -cos[at];
      sin[at + half] = -sin[at];
    }
    twiddles = new float[Integer.numberOfTrailingZeros(half) / 2][];
    Arrays.setAll(twiddles, this::twiddlesOf);
    places = new int[half];
    Arrays.setAll(places, this::placeOf);
  }

  /** Fills bins 1 to size/2 - 1 of {@code power}. */
  public void of(float[] samples, float[] power) {
    float[] values = samples;
    for (int pass = 0; pass < twiddles.length; pass++) {
      radixFour(values, work[pass & 1], twiddles[pass]);
      values = work[pass & 1];
    }
    if (1 << 2 * twiddles.length < half) {
      radixTwo(values, work[twiddles.length & 1]);
      values = work[twiddles.length & 1];
    }
    separate(values, power);
  }

  private float[] twiddlesOf(int pass) {
    float[] factors = new float[6 * half / 4];
    for (int at = 0; at < factors.length / 2; at++) {
      int angle = 2 * (at % 3 + 1) * (at / 3 >> 2 * pass << 2 * pass);
      factors[2 * at] = cos[angle];
      factors[2 * at + 1] = sin[angle];
    }
    return factors;
  }

  /** The bin's number with its digits reversed, one digit for each pass. */
  private int placeOf(int bin) {
    int place = 0;
    int rest = bin;
    for (int left = half; left > 1; left /= 4) {
      int radix = Math.min(4, left);
      place = place * radix + rest % radix;
      rest /= radix;
    }
    return 2 * place;
  }

  private void radixFour(float[] in, float[] out, float[] factors) {
    int b = half / 2;
    int c = 2 * b;
    int d = 3 * b;
    for (int at = 0; at < b; at += 2) {
      float sumReal = in[at] + in[at + c];
      float sumImaginary = in[at + 1] + in[at + c + 1];
      float lessReal = in[at] - in[at + c];
      float lessImaginary = in[at + 1] - in[at + c + 1];
      float otherSumReal = in[at + b] + in[at + d];
      float otherSumImaginary = in[at + b + 1] + in[at + d + 1];
      float otherLessReal = in[at + b] - in[at + d];
      float otherLessImaginary = in[at + b + 1] - in[at + d + 1];
      out[4 * at] = sumReal + otherSumReal;
      out[4 * at + 1] = sumImaginary + otherSumImaginary;
      float real = lessReal + otherLessImaginary;
      float imaginary = lessImaginary - otherLessReal;
      float turnCos = factors[3 * at];
      float turnSin = factors[3 * at + 1];
      out[4 * at + 2] = real * turnCos - imaginary * turnSin;
      out[4 * at + 3] = real * turnSin + imaginary * turnCos;
      real = sumReal - otherSumReal;
      imaginary = sumImaginary - otherSumImaginary;
      turnCos = factors[3 * at + 2];
      turnSin = factors[3 * at + 3];
      out[4 * at + 4] = real * turnCos - imaginary * turnSin;
      out[4 * at + 5] = real * turnSin + imaginary * turnCos;
      real = lessReal - otherLessImaginary;
      imaginary = lessImaginary + otherLessReal;
      turnCos = factors[3 * at + 4];
      turnSin = factors[3 * at + 5];
      out[4 * at + 6] = real * turnCos - imaginary * turnSin;
      out[4 * at + 7] = real * turnSin + imaginary * turnCos;
    }
  }

  /** As the last pass, this needs no multiplication. */
  private void radixTwo(float[] in, float[] out) {
    for (int at = 0; at < half; at += 2) {
      float real = in[at];
      float imaginary = in[at + 1];
      float otherReal = in[at + half];
      float otherImaginary = in[at + half + 1];
      out[2 * at] = real + otherReal;
      out[2 * at + 1] = imaginary + otherImaginary;
      out[2 * at + 2] = real - otherReal;
      out[2 * at + 3] = imaginary - otherImaginary;
    }
  }

  /** Takes apart the spectra of the even and the odd samples, and joins them as one. */
  private void separate(float[] values, float[] power) {
    for (int bin = 1; bin <= half / 2; bin++) {
      int here = places[bin];
      int mirror = places[half - bin];
      float evenReal = values[here] + values[mirror];
      float evenImaginary = values[here + 1] - values[mirror + 1];
      float oddReal = values[here + 1] + values[mirror + 1];
      float oddImaginary = values[mirror] - values[here];
      float turnedReal = oddReal * cos[bin] - oddImaginary * sin[bin];
      float turnedImaginary = oddReal * sin[bin] + oddImaginary * cos[bin];
      power[bin] = square(evenReal + turnedReal, evenImaginary + turnedImaginary);
      power[half - bin] = square(evenReal - turnedReal, evenImaginary - turnedImaginary);
    }
  }

  private static float square(float twiceReal, float twiceImaginary) {
    return 0.25f * (twiceReal * twiceReal + twiceImaginary * twiceImaginary);
  }
}
