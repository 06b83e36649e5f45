package org.tonebench.signal.nrz;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.StreamDecoder;

/**
 * The last few seconds of audio as a running sum. The mean over any stretch, which is the matched
 * filter for a bit of any length at any phase, then costs two look-ups.
 */
public final class IntegratedSamples implements StreamDecoder {
  private static final int SECONDS = 4;
  private static final int STEP = 4096;

  /** The sums may overflow: their differences stay exact for 16384 samples at full scale. */
  private static final float SCALE = 1 << 17;

  private final int rate;
  private final int[] sums;
  private final int mask;
  private final List<SampleListener> listeners = new ArrayList<>();
  private long length;

  /** Is told whenever more samples have arrived. */
  public interface SampleListener {
    void poll();

    /** The audio has ended, and a little silence has followed it. */
    void finish();
  }

  public IntegratedSamples(int rate) {
    this.rate = rate;
    sums = new int[Integer.highestOneBit(SECONDS * rate) * 2];
    mask = sums.length - 1;
  }

  /** The instance that a scanner's formats share. */
  public static IntegratedSamples of(DecoderContext context) {
    return context.shared(
        IntegratedSamples.class,
        same -> {
          var integrated = new IntegratedSamples(same.rate());
          same.connect(integrated);
          return integrated;
        });
  }

  public void add(SampleListener listener) {
    listeners.add(listener);
  }

  @Override
  public void accept(float[] samples, int count) {
    for (int from = 0; from < count; from += STEP) {
      append(samples, from, Math.min(count, from + STEP));
      for (SampleListener listener : listeners) {
        listener.poll();
      }
    }
  }

  @Override
  public void finish() {
    accept(new float[rate / 2], rate / 2);
    listeners.forEach(SampleListener::finish);
  }

  private void append(float[] samples, int from, int to) {
    for (int next = from; next < to; ) {
      int at = (int) length + 1 & mask;
      int count = Math.min(to - next, sums.length - at);
      addUp(samples, next, at, count);
      next += count;
      length += count;
    }
  }

  private void addUp(float[] samples, int from, int at, int count) {
    int sum = sumBefore(at - 1);
    for (int i = 0; i < count; i++) {
      sum += (int) (samples[from + i] * SCALE);
      sums[at + i] = sum;
    }
  }

  int rate() {
    return rate;
  }

  /** Positions count samples from the start of the audio. */
  long end() {
    return length;
  }

  long start() {
    return Math.max(0, length - mask);
  }

  /**
   * The mean between two positions, in either order. Samples outside the buffer count as silence.
   */
  double mean(double from, double to) {
    double start = clamp(from);
    double end = clamp(to);
    return (sumBefore((int) (long) end)
            - sumBefore((int) (long) start)
            + partOfSample(end)
            - partOfSample(start))
        / (SCALE * (to - from));
  }

  /** The sum of all samples before a position, of which only the lowest bits count. */
  int sumBefore(int position) {
    return sums[position & sums.length - 1];
  }

  private double partOfSample(double position) {
    long whole = (long) position;
    return (sumBefore((int) whole + 1) - sumBefore((int) whole)) * (position - whole);
  }

  private double clamp(double position) {
    return position > length ? length : position < start() ? start() : position;
  }
}
