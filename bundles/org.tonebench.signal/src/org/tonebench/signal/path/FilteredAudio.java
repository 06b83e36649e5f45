package org.tonebench.signal.path;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.SampleStream;
import org.tonebench.signal.dsp.Resampler;

/**
 * Audio after a chain of filters.
 *
 * @param source at {@link AudioFilter#RATE}
 * @param sampleRate of the result
 */
public record FilteredAudio(AudioClip source, List<FilterSection> sections, int sampleRate)
    implements AudioClip {
  private static final int BLOCK = 4096;
  private static final int RESAMPLER_WIDTH = 24;

  /** Keeps a filter's state from decaying into numbers so small that processors slow down. */
  private static final double FLOOR = 1e-20;

  public FilteredAudio {
    if (source.sampleRate() != AudioFilter.RATE) {
      throw new IllegalArgumentException(
          "filters work at " + AudioFilter.RATE + " samples a second");
    }
  }

  @Override
  public long length() {
    return Math.round((double) source.length() * sampleRate / AudioFilter.RATE);
  }

  @Override
  public SampleStream open() {
    return new FilterStream();
  }

  private final class FilterStream implements SampleStream {
    private final SampleStream input = source.open();
    private final double[] state = new double[2 * sections.size()];
    private final float[] block = new float[BLOCK];
    private final Optional<Resampler> resampler =
        sampleRate == AudioFilter.RATE
            ? Optional.empty()
            : Optional.of(new Resampler(AudioFilter.RATE, sampleRate, RESAMPLER_WIDTH));
    private long left = length();
    private int ready;
    private int taken;

    @Override
    public int read(float[] into) {
      if (left == 0) {
        return -1;
      }
      int count = (int) Math.min(into.length, left);
      for (int done = 0; done < count; ) {
        if (taken == ready) {
          refill();
        }
        int piece = Math.min(count - done, ready - taken);
        System.arraycopy(
            resampler.isPresent() ? resampler.get().output() : block, taken, into, done, piece);
        taken += piece;
        done += piece;
      }
      left -= count;
      return count;
    }

    /** Silence follows the source, which flushes the resampler. */
    private void refill() {
      int count = input.read(block);
      if (count < 0) {
        count = BLOCK;
        Arrays.fill(block, 0);
      }
      for (int at = 0; at < sections.size(); at++) {
        filter(sections.get(at), 2 * at, count);
      }
      ready = resampler.isPresent() ? resampler.get().accept(block, count) : count;
      taken = 0;
    }

    private void filter(FilterSection section, int place, int count) {
      double first = state[place];
      double second = state[place + 1];
      for (int at = 0; at < count; at++) {
        double in = block[at] + FLOOR;
        double out = section.b0() * in + first;
        first = section.b1() * in - section.a1() * out + second;
        second = section.b2() * in - section.a2() * out;
        block[at] = (float) out;
      }
      state[place] = first;
      state[place + 1] = second;
    }
  }
}
