package org.tonebench.signal.dsp;

/** The power spectrum of real samples, by a fast Fourier transform that allocates nothing. */
public final class PowerSpectrum {
  private final int half;
  private final float[] real;
  private final float[] imaginary;
  private final float[] cos;
  private final float[] sin;
  private final int[] reversed;

  /** For {@code size} samples, a power of two from 8 up. */
  public PowerSpectrum(int size) {
    half = size / 2;
    real = new float[half];
    imaginary = new float[half];
    cos = new float[half];
    sin = new float[half];
    reversed = new int[half];
    for (int at = 0; at < half; at++) {
      cos[at] = (float) StrictMath.cos(2 * Math.PI * at / size);
      sin[at] = (float) -StrictMath.sin(2 * Math.PI * at / size);
      reversed[at] = 2 * (Integer.reverse(at) >>> Integer.numberOfLeadingZeros(half) + 1);
    }
  }

  /**
   * Fills bins 1 to size/2 - 1 of {@code power}. Odd samples are packed into the imaginary part.
   */
  public void of(float[] samples, float[] power) {
    firstTwoPasses(samples);
    int span = 4;
    for (; 2 * span < half; span *= 4) {
      twoPasses(span);
    }
    if (span < half) {
      pass(span);
    }
    for (int bin = 1; bin <= half / 2; bin++) {
      int mirror = half - bin;
      float evenReal = real[bin] + real[mirror];
      float evenImaginary = imaginary[bin] - imaginary[mirror];
      float oddReal = imaginary[bin] + imaginary[mirror];
      float oddImaginary = real[mirror] - real[bin];
      float turnedReal = oddReal * cos[bin] - oddImaginary * sin[bin];
      float turnedImaginary = oddReal * sin[bin] + oddImaginary * cos[bin];
      power[bin] = square(evenReal + turnedReal, evenImaginary + turnedImaginary);
      power[mirror] = square(evenReal - turnedReal, evenImaginary - turnedImaginary);
    }
  }

  private static float square(float twiceReal, float twiceImaginary) {
    return 0.25f * (twiceReal * twiceReal + twiceImaginary * twiceImaginary);
  }

  /** These need no multiplication. */
  private void firstTwoPasses(float[] samples) {
    for (int at = 0; at < half; at += 4) {
      int a = reversed[at];
      int b = a + half;
      int c = a + half / 2;
      int d = c + half;
      float sumReal = samples[a] + samples[b];
      float sumImaginary = samples[a + 1] + samples[b + 1];
      float lessReal = samples[a] - samples[b];
      float lessImaginary = samples[a + 1] - samples[b + 1];
      float otherSumReal = samples[c] + samples[d];
      float otherSumImaginary = samples[c + 1] + samples[d + 1];
      float otherLessReal = samples[c] - samples[d];
      float otherLessImaginary = samples[c + 1] - samples[d + 1];
      real[at] = sumReal + otherSumReal;
      imaginary[at] = sumImaginary + otherSumImaginary;
      real[at + 1] = lessReal + otherLessImaginary;
      imaginary[at + 1] = lessImaginary - otherLessReal;
      real[at + 2] = sumReal - otherSumReal;
      imaginary[at + 2] = sumImaginary - otherSumImaginary;
      real[at + 3] = lessReal - otherLessImaginary;
      imaginary[at + 3] = lessImaginary + otherLessReal;
    }
  }

  /** The passes of this span and the next, which then read and write each value only once. */
  private void twoPasses(int span) {
    int stride = half / span / 2;
    for (int butterfly = 0; butterfly < half / 4; butterfly++) {
      int place = butterfly & span - 1;
      int a = 4 * butterfly - 3 * place;
      int b = a + span;
      int c = b + span;
      int d = c + span;
      float firstCos = cos[2 * place * stride];
      float firstSin = sin[2 * place * stride];
      float secondCos = cos[place * stride];
      float secondSin = sin[place * stride];
      float turnedReal = real[d] * firstCos - imaginary[d] * firstSin;
      float turnedImaginary = real[d] * firstSin + imaginary[d] * firstCos;
      float sumReal = real[c] + turnedReal;
      float sumImaginary = imaginary[c] + turnedImaginary;
      float lessReal = real[c] - turnedReal;
      float lessImaginary = imaginary[c] - turnedImaginary;
      float upperReal = sumReal * secondCos - sumImaginary * secondSin;
      float upperImaginary = sumReal * secondSin + sumImaginary * secondCos;
      float otherReal = lessReal * secondSin + lessImaginary * secondCos;
      float otherImaginary = lessImaginary * secondSin - lessReal * secondCos;
      turnedReal = real[b] * firstCos - imaginary[b] * firstSin;
      turnedImaginary = real[b] * firstSin + imaginary[b] * firstCos;
      sumReal = real[a] + turnedReal;
      sumImaginary = imaginary[a] + turnedImaginary;
      lessReal = real[a] - turnedReal;
      lessImaginary = imaginary[a] - turnedImaginary;
      real[a] = sumReal + upperReal;
      imaginary[a] = sumImaginary + upperImaginary;
      real[b] = lessReal + otherReal;
      imaginary[b] = lessImaginary + otherImaginary;
      real[c] = sumReal - upperReal;
      imaginary[c] = sumImaginary - upperImaginary;
      real[d] = lessReal - otherReal;
      imaginary[d] = lessImaginary - otherImaginary;
    }
  }

  private void pass(int span) {
    int stride = half / span;
    for (int butterfly = 0; butterfly < half / 2; butterfly++) {
      int place = butterfly & span - 1;
      int low = 2 * butterfly - place;
      int high = low + span;
      float c = cos[place * stride];
      float s = sin[place * stride];
      float turnedReal = real[high] * c - imaginary[high] * s;
      float turnedImaginary = real[high] * s + imaginary[high] * c;
      real[high] = real[low] - turnedReal;
      imaginary[high] = imaginary[low] - turnedImaginary;
      real[low] += turnedReal;
      imaginary[low] += turnedImaginary;
    }
  }
}
