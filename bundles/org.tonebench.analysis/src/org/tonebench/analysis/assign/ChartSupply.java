package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tonebench.analysis.falsing.Causes;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Code;

/** Codes from tone charts. The best is the one farthest from every code on the frequency. */
final class ChartSupply implements Supply {
  private final Airspace airspace;
  private final Shelf shelf;
  private final Map<Candidate, Spot> spots = new LinkedHashMap<>();
  private int measured;

  /**
   * One or two tones on a scale of ratios, where a distance is the larger of the two differences.
   */
  private static final class Spot {
    final int count;
    final double first;
    final double last;
    double margin = Double.POSITIVE_INFINITY;

    Spot(List<Frequency> tones) {
      count = tones.size();
      first = StrictMath.log(tones.get(0).hertz());
      last = StrictMath.log(tones.get(count - 1).hertz());
    }

    /** A long tone is best kept from every tone; a pair only meets other pairs. */
    double distanceTo(Spot other) {
      if (count == 1) {
        return Math.min(Math.abs(first - other.first), Math.abs(first - other.last));
      }
      return other.count == 2
          ? Math.max(Math.abs(first - other.first), Math.abs(last - other.last))
          : Double.POSITIVE_INFINITY;
    }

    double travelTo(Spot other) {
      return Math.abs(first - other.first) + Math.abs(last - other.last);
    }
  }

  ChartSupply(Airspace airspace, CodeSpace space, Wish wish) {
    this.airspace = airspace;
    for (int index = 0; index < space.size(); index++) {
      space
          .at(index)
          .filter(entry -> space.offers(entry.code()))
          .ifPresent(
              entry -> spots.put(new Candidate(entry, wish), new Spot(entry.code().tones())));
    }
    shelf = new Shelf(airspace, spots.keySet());
  }

  @Override
  public Optional<Candidate> best(Predicate<Candidate> test) {
    measure();
    return least(spot -> -spot.margin, test);
  }

  @Override
  public Optional<Candidate> nearest(Code code, Predicate<Candidate> test) {
    return least(new Spot(code.tones())::travelTo, test);
  }

  @Override
  public OptionalDouble marginPercent(Candidate candidate) {
    double margin = Objects.requireNonNull(spots.get(candidate)).margin;
    return Double.isInfinite(margin)
        ? OptionalDouble.empty()
        : OptionalDouble.of(StrictMath.expm1(margin) * 100);
  }

  private record Ranked(Candidate candidate, boolean unreachable, double cost, int place) {}

  private Optional<Candidate> least(ToDoubleFunction<Spot> cost, Predicate<Candidate> test) {
    Queue<Ranked> queue =
        new PriorityQueue<>(
            Comparator.comparing(Ranked::unreachable)
                .thenComparingDouble(Ranked::cost)
                .thenComparingInt(Ranked::place));
    spots.keySet().removeIf(candidate -> candidate.spent);
    spots.forEach(
        (candidate, spot) ->
            queue.add(
                new Ranked(
                    candidate,
                    !candidate.sending(airspace).reachable(),
                    cost.applyAsDouble(spot),
                    queue.size())));
    while (!queue.isEmpty()) {
      Candidate candidate = queue.remove().candidate();
      if (shelf.isSafe(candidate) && test.test(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  private void measure() {
    List<Spot> open = new ArrayList<>(spots.values());
    for (; measured < airspace.codes().size(); measured++) {
      Code code = airspace.codes().get(measured);
      if (Causes.isTonal(code) && code.tones().size() <= 2) {
        var other = new Spot(code.tones());
        for (Spot spot : open) {
          spot.margin = Math.min(spot.margin, spot.distanceTo(other));
        }
      }
    }
  }
}
