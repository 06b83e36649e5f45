package org.tonebench.audit.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.AudioFilter;

/**
 * Tries the language's filters against measured levels. Every setting has a price, so a filter is
 * chosen only where the levels call for it, and there are always more pitches than settings.
 */
final class FilterSearch {
  /** What a setting must take from the sum of the squared errors, in dB², to be worth having. */
  private static final double PRICE = 0.6;

  /** A filter must take this many decibels from some tone that was measured. */
  private static final double LEAST_LOSS = 2;

  private static final double LEAST_TILT = 0.5;
  private static final double STEEPEST_TILT = 12;
  private static final int[] ORDERS = {1, 2, 3, 4, 6, 8, 12};
  private static final int[] NOTCH_WIDTHS = {50, 75, 100, 150, 200, 300, 400};

  /** The guard tone of remote control lines, and so the likely centre of a notch. */
  private static final int USUAL_NOTCH = 2175;

  private static final int ROUNDS = 3;

  /** {@code error} is the RMS of what the filters leave unexplained, in decibels. */
  record FilterChoice(List<AudioFilter> filters, double error) {}

  /** One filter, or none, with what it takes from each pitch. */
  private record TriedFilter(Optional<AudioFilter> filter, double[] losses, int settings) {}

  private final List<Frequency> pitches;
  private final double[] levels;
  private final int distinct;

  /** The gain at each pitch of a tilt of 1 dB an octave, less the mean of those gains. */
  private final double[] slope;

  private final TriedFilter none;
  private List<TriedFilter> chosen = List.of();
  private double chosenTilt;
  private double chosenSquares;
  private double leastCost = Double.POSITIVE_INFINITY;

  FilterSearch(List<Frequency> pitches, double[] levels, int distinct) {
    this.pitches = pitches;
    this.levels = levels.clone();
    this.distinct = distinct;
    double[] gains = losses(new AudioFilter.AudioTilt(new Decibels(-1)));
    double mean = DoubleStream.of(gains).average().orElse(0);
    slope = DoubleStream.of(gains).map(gain -> gain - mean).toArray();
    none = new TriedFilter(Optional.empty(), new double[levels.length], 0);
  }

  FilterChoice best() {
    List<TriedFilter> highs = passes(true, 150, 700, 5);
    List<TriedFilter> lows = passes(false, 1500, 4500, 50);
    List<TriedFilter> notches = notches();
    // A deep notch misleads the search for the others, so one search begins with it.
    for (boolean notchFirst : new boolean[] {false, true}) {
      List<TriedFilter> held =
          notchFirst ? improve(List.of(none), List.of(none), notches) : List.of(none, none, none);
      for (int round = 0; round < ROUNDS; round++) {
        held = improve(highs, lows, List.of(held.get(2)));
        held = improve(List.of(held.get(0)), List.of(held.get(1)), notches);
      }
    }
    List<AudioFilter> filters = new ArrayList<>();
    chosen.forEach(tried -> tried.filter().ifPresent(filters::add));
    if (chosenTilt != 0) {
      filters.add(new AudioFilter.AudioTilt(new Decibels(chosenTilt).rounded()));
    }
    return new FilterChoice(filters, Math.sqrt(chosenSquares / levels.length));
  }

  /** The best of these filters together. */
  private List<TriedFilter> improve(
      List<TriedFilter> highs, List<TriedFilter> lows, List<TriedFilter> notches) {
    List<TriedFilter> best = List.of(none, none, none);
    double least = Double.POSITIVE_INFINITY;
    for (TriedFilter high : highs) {
      for (TriedFilter low : lows) {
        for (TriedFilter notch : notches) {
          double cost = weigh(high, low, notch);
          if (cost < least) {
            least = cost;
            best = List.of(high, low, notch);
          }
        }
      }
    }
    return best;
  }

  /** The cost of three filters, with the best tilt or with none. The least so far is kept. */
  private double weigh(TriedFilter high, TriedFilter low, TriedFilter notch) {
    int settings = high.settings() + low.settings() + notch.settings();
    double sum = 0;
    double squares = 0;
    double along = 0;
    double slopeSquares = 0;
    for (int at = 0; at < levels.length; at++) {
      double rest = levels[at] + high.losses()[at] + low.losses()[at] + notch.losses()[at];
      sum += rest;
      squares += rest * rest;
      along += rest * slope[at];
      slopeSquares += slope[at] * slope[at];
    }
    squares = Math.max(0, squares - sum * sum / levels.length);
    double tilt = along / slopeSquares;
    double tilted = Math.max(0, squares - tilt * along);
    boolean tilts =
        Math.abs(tilt) >= LEAST_TILT
            && Math.abs(tilt) <= STEEPEST_TILT
            && cost(tilted, settings + 1) < cost(squares, settings);
    double cost = tilts ? cost(tilted, settings + 1) : cost(squares, settings);
    if (cost < leastCost) {
      leastCost = cost;
      chosen = List.of(high, low, notch);
      chosenTilt = tilts ? tilt : 0;
      chosenSquares = tilts ? tilted : squares;
    }
    return cost;
  }

  /** The level itself is one more unknown, and one pitch must be left over to check the rest. */
  private double cost(double squares, int settings) {
    return settings + 2 > distinct ? Double.POSITIVE_INFINITY : squares + PRICE * settings;
  }

  private List<TriedFilter> passes(boolean high, int from, int to, int step) {
    List<TriedFilter> tried = new ArrayList<>(List.of(none));
    int usual = high ? AudioFilter.HighPass.USUAL_ORDER : AudioFilter.LowPass.USUAL_ORDER;
    for (int order : ORDERS) {
      for (int hertz = from; hertz <= to; hertz += step) {
        var corner = new Frequency(hertz);
        AudioFilter filter =
            high ? new AudioFilter.HighPass(corner, order) : new AudioFilter.LowPass(corner, order);
        double[] losses = losses(filter);
        if (lossy(losses) > 0) {
          tried.add(new TriedFilter(Optional.of(filter), losses, order == usual ? 1 : 2));
        }
      }
    }
    return tried;
  }

  /** One weak tone does not tell on which side of it a notch lies, unless that is the usual one. */
  private List<TriedFilter> notches() {
    List<TriedFilter> tried = new ArrayList<>(List.of(none));
    for (int width : NOTCH_WIDTHS) {
      for (int centre = 1500; centre <= 3000; centre += 5) {
        var filter = new AudioFilter.NotchFilter(new Frequency(centre), new Frequency(width));
        double[] losses = losses(filter);
        boolean usualWidth = filter.width().equals(AudioFilter.NotchFilter.USUAL_WIDTH);
        int settings = (centre == USUAL_NOTCH ? 1 : 2) + (usualWidth ? 0 : 1);
        if (lossy(losses) >= (centre == USUAL_NOTCH ? 1 : 2)) {
          tried.add(new TriedFilter(Optional.of(filter), losses, settings));
        }
      }
    }
    return tried;
  }

  private static long lossy(double[] losses) {
    return DoubleStream.of(losses).filter(loss -> loss >= LEAST_LOSS).count();
  }

  private double[] losses(AudioFilter filter) {
    return pitches.stream().mapToDouble(pitch -> filter.lossAt(pitch).value()).toArray();
  }
}
