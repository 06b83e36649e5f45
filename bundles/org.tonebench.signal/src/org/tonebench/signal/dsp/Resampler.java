package org.tonebench.signal.dsp;

import java.util.Arrays;

/** Changes a stream's sample rate with a windowed-sinc filter that adds no delay. */
public final class Resampler {
  private static final int PHASES = 128;
  private final int from;
  private final int to;
  private final int taps;
  private final float[][] kernels;
  private float[] held;
  private int heldCount;

  /**
   * The next output's position after the first held sample, in steps of 1/{@code to} of a sample.
   */
  private long position;

  private float[] output = new float[0];

  /**
   * The filter spans {@code width} samples of the lower rate: a wider one is sharper, and slower.
   */
  public Resampler(int from, int to, int width) {
    this.from = from;
    this.to = to;
    double stretch = Math.max(1, (double) from / to);
    taps = 4 * (int) Math.ceil(width * stretch / 4);
    kernels = new float[PHASES][];
    for (int phase = 0; phase < PHASES; phase++) {
      kernels[phase] = kernel((double) phase / PHASES, stretch);
    }
    heldCount = taps / 2 - 1;
    held = new float[heldCount];
  }

  /** Takes samples, and returns how many it has put in {@link #output}. */
  public int accept(float[] samples, int count) {
    if (held.length < heldCount + count) {
      held = Arrays.copyOf(held, heldCount + count + taps);
      output = new float[(int) ((long) held.length * to / from) + 2];
    }
    System.arraycopy(samples, 0, held, heldCount, count);
    heldCount += count;
    int made = 0;
    int at = (int) (position / to);
    int part = (int) (position % to);
    int wholeStep = from / to;
    int partStep = from % to;
    float toPhase = (PHASES - 0.001f) / to;
    while (at + taps <= heldCount) {
      output[made++] = dot(kernels[(int) (part * toPhase)], held, at);
      at += wholeStep;
      part += partStep;
      if (part >= to) {
        part -= to;
        at++;
      }
    }
    int used = Math.min(at, heldCount);
    System.arraycopy(held, used, held, 0, heldCount - used);
    heldCount -= used;
    position = (long) (at - used) * to + part;
    return made;
  }

  /** Ends the stream, and returns how many last samples it has put in {@link #output}. */
  public int finish() {
    return accept(new float[taps / 2], taps / 2);
  }

  /** The samples of the latest call. */
  public float[] output() {
    return output;
  }

  private static float dot(float[] kernel, float[] samples, int at) {
    // Four sums, so that the additions need not wait for one another.
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int tap = 0; tap < kernel.length - 3; tap += 4) {
      a += kernel[tap] * samples[at + tap];
      b += kernel[tap + 1] * samples[at + tap + 1];
      c += kernel[tap + 2] * samples[at + tap + 2];
      d += kernel[tap + 3] * samples[at + tap + 3];
    }
    return a + b + (c + d);
  }

  private float[] kernel(double offset, double stretch) {
    float[] kernel = new float[taps];
    double sum = 0;
    for (int tap = 0; tap < taps; tap++) {
      double time = tap - (taps / 2 - 1) - offset;
      double angle = Math.PI * time / stretch;
      double window = 0.54 + 0.46 * StrictMath.cos(2 * Math.PI * time / taps);
      kernel[tap] = (float) (window * (angle == 0 ? 1 : StrictMath.sin(angle) / angle));
      sum += kernel[tap];
    }
    for (int tap = 0; tap < taps; tap++) {
      kernel[tap] /= (float) sum;
    }
    return kernel;
  }
}
