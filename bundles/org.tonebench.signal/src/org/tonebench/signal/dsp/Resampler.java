package org.tonebench.signal.dsp;

import java.math.BigInteger;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** Changes a stream's sample rate with a windowed-sinc filter that adds no delay. */
public final class Resampler {
  private static final int PHASES = 128;

  /** So many outputs that have the same kernel are worked out together. */
  private static final int TOGETHER = 4;

  private final int from;
  private final int to;
  private final int taps;
  private final double stretch;

  /** Each is made on first use, since a whole ratio of rates needs only one. */
  private final float[] @Nullable [] kernels;

  /** Outputs this far apart have the same kernel, and lie {@link #inputPeriod} samples apart. */
  private final int outputPeriod;

  private final int inputPeriod;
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
    stretch = Math.max(1, (double) from / to);
    taps = 4 * (int) Math.ceil(width * stretch / 4);
    kernels = new float[PHASES][];

    int common = BigInteger.valueOf(from).gcd(BigInteger.valueOf(to)).intValue();
    outputPeriod = to / common;
    inputPeriod = from / common;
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
    long room = (long) (heldCount - taps + 1) * to - position;
    int made = (int) Math.max(0, (room + from - 1) / from);
    for (int first = 0; first < Math.min(made, outputPeriod); first++) {
      filterEvery(first, made);
    }
    position += (long) made * from;
    int used = (int) Math.min(position / to, heldCount);
    System.arraycopy(held, used, held, 0, heldCount - used);
    heldCount -= used;
    position -= (long) used * to;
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

  /** Makes output {@code first}, and all before {@code end} that have its kernel. */
  private void filterEvery(int first, int end) {
    long place = position + (long) first * from;
    int phase = (int) (place % to * ((PHASES - 0.001f) / to));
    float[] kernel = kernels[phase];
    if (kernel == null) {
      kernel = kernel((double) phase / PHASES);
      kernels[phase] = kernel;
    }
    int at = (int) (place / to);
    for (int index = first; index < end; index += TOGETHER * outputPeriod) {
      filterTogether(kernel, at, index, (end - 1 - index) / outputPeriod);
      at += TOGETHER * inputPeriod;
    }
  }

  /**
   * Each tap is read once for four sums, whose additions need not wait for one another. Where fewer
   * than three {@code further} outputs follow, the last is worked out again.
   */
  private void filterTogether(float[] kernel, int at, int index, int further) {
    float[] samples = held;
    int second = at + Math.min(1, further) * inputPeriod;
    int third = at + Math.min(2, further) * inputPeriod;
    int fourth = at + Math.min(3, further) * inputPeriod;
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int tap = 0; tap < kernel.length; tap++) {
      float weight = kernel[tap];
      a += weight * samples[at + tap];
      b += weight * samples[second + tap];
      c += weight * samples[third + tap];
      d += weight * samples[fourth + tap];
    }
    output[index] = a;
    output[index + Math.min(1, further) * outputPeriod] = b;
    output[index + Math.min(2, further) * outputPeriod] = c;
    output[index + Math.min(3, further) * outputPeriod] = d;
  }

  private float[] kernel(double offset) {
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
