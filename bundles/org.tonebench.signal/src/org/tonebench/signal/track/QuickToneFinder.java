package org.tonebench.signal.track;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds runs of tones that are shorter than a frame, and so too short for the {@link ToneTracker}.
 * Where the pitch keeps changing, it looks again every 2 ms. The peak is then strongest in the
 * middle of each tone and dips between two, which it does not in a glide.
 */
final class QuickToneFinder implements PeakFollower {
  private static final int HOP = 16;
  private static final double ABOVE_NOISE = 25;
  private static final double CHANGE_HERTZ = 12;
  private static final int FEWEST_CHANGES = 5;

  /** A pitch that holds for this many frames is long enough for the tracker. */
  private static final int HELD_FRAMES = 3;

  private static final int LONGEST_RUN = 8000;
  private static final int FEWEST_TONES = 4;
  private static final double SHORTEST_SECONDS = 0.015;
  private static final double LONGEST_SECONDS = 0.029;

  /** Between two tones, the peak falls at least to this share of the weaker one. */
  private static final double DIP = 0.93;

  /** A tone's peak is the strongest within this many looks on each side. */
  private static final int REACH = 3;

  private static final int LEAD = 12 * HOP;

  private final RecentSamples recent;
  private final SequenceCollector collector;
  private final SpectrumFrame look = new SpectrumFrame();
  private final double[] hertz = new double[(LONGEST_RUN + 4 * LEAD) / HOP];
  private final double[] power = new double[hertz.length];
  private final double[] noise = new double[hertz.length];
  private double lastHertz;
  private int changes;
  private int held;
  private int alone;
  private long first;
  private long last;

  QuickToneFinder(RecentSamples recent, SequenceCollector collector) {
    this.recent = recent;
    this.collector = collector;
  }

  @Override
  public boolean follow(SpectrumFrame frame) {
    // Speech has a third harmonic; at most two quick tones share a frame.
    boolean clear =
        frame.power(0) > ABOVE_NOISE * frame.noise() && frame.power(2) < 0.1 * frame.power(0);
    // The two tones of a DTMF key take turns as the strongest, but neither sounds alone.
    alone = (changes == 0 ? 0 : alone) + (clear && frame.power(1) < 0.2 * frame.power(0) ? 1 : 0);
    if (clear && Math.abs(frame.hertz(0) - lastHertz) > CHANGE_HERTZ) {
      first = changes++ == 0 ? frame.centre() : first;
      last = frame.centre();
      held = 0;
    } else if (changes > 0 && ++held >= HELD_FRAMES) {
      finish();
    }
    if (last - first > LONGEST_RUN) {
      changes = 0;
    }
    lastHertz = clear ? frame.hertz(0) : 0;
    return false;
  }

  @Override
  public void finish() {
    if (changes >= FEWEST_CHANGES
        && alone >= FEWEST_TONES
        && !collector.isDecoded(SpectrumStream.seconds(first), SpectrumStream.seconds(last))) {
      int count = (int) (last - first + 3 * LEAD) / HOP;
      for (int at = 0; at < count; at++) {
        look.look(recent, first - LEAD + (long) at * HOP);
        power[at] = look.power(0);
        hertz[at] = look.hertz(0);
        noise[at] = look.noise();
      }
      report(middles(count), count);
    }
    changes = 0;
  }

  /** The looks at which the peak is strongest, one for each pitch. */
  private List<Integer> middles(int count) {
    List<Integer> middles = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      boolean strongest = power[at] > ABOVE_NOISE * noise[at];
      for (int near = Math.max(0, at - REACH); near <= Math.min(count - 1, at + REACH); near++) {
        // A louder neighbour of another pitch does not hide a tone.
        strongest &= power[near] <= power[at] || Math.abs(hertz[near] / hertz[at] - 1) > 0.04;
      }
      if (strongest
          && (middles.isEmpty()
              || Math.abs(hertz[at] / hertz[middles.get(middles.size() - 1)] - 1) > 0.02)) {
        middles.add(at);
      }
    }
    return middles;
  }

  private void report(List<Integer> middles, int count) {
    List<MeasuredTone> run = new ArrayList<>();
    for (int index = 0; index < middles.size(); index++) {
      int middle = middles.get(index);
      double start = edge(middle, index == 0 ? 0 : middles.get(index - 1), -1);
      double end =
          edge(middle, index + 1 == middles.size() ? count - 1 : middles.get(index + 1), 1);
      if (end - start >= SHORTEST_SECONDS && end - start <= LONGEST_SECONDS) {
        run.add(
            new MeasuredTone(
                hertz[middle],
                Math.max(0, start),
                end,
                Math.sqrt(power[middle]),
                0,
                noise[middle] / power[middle]));
      }
    }
    if (run.size() >= FEWEST_TONES && run.size() >= middles.size() - 2) {
      collector.addQuick(run);
    }
  }

  /**
   * The time at which the tone gives way to silence or to its neighbour; NaN where it glides into
   * that, or goes on.
   */
  private double edge(int middle, int neighbour, int direction) {
    double faintest = power[middle];
    int faintestAt = middle;
    for (int at = middle; at != neighbour; at += direction) {
      // A frame that is half filled has a quarter of the power.
      if (power[at] < power[middle] / 4) {
        return time(at - direction / 2.0);
      }
      if (power[at] < faintest) {
        faintest = power[at];
        faintestAt = at;
      }
    }
    return faintest < DIP * Math.min(power[middle], power[neighbour])
        ? time(faintestAt)
        : Double.NaN;
  }

  private double time(double look) {
    return SpectrumStream.seconds(first - LEAD + Math.round(look * HOP));
  }
}
