package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.signal.air.Code;

/**
 * Codes from tone charts. The best is the one farthest from every code on the frequency. There can
 * be twenty thousand, so a code is only looked at closely once it is first in line.
 */
final class ChartSupply implements Supply {
  /** A safe code mostly lies this close to the one it replaces, on the scale of {@link Spot}. */
  private static final double NEARBY = 0.15;

  private final Airspace airspace;
  private final CodeSpace space;
  private final Wish wish;
  private final List<Slot> slots = new ArrayList<>();

  /** Margins only shrink, so one queue serves every search for the widest. */
  private @Nullable Queue<Ranked> byMargin;

  /** A place of the space. */
  private final class Slot {
    final int place;
    final Spot spot;
    private @Nullable Candidate candidate;
    private double margin = Double.POSITIVE_INFINITY;
    private int measured;

    Slot(int place, Spot spot) {
      this.place = place;
      this.spot = spot;
    }

    Candidate candidate() {
      Candidate known = candidate;
      if (known == null) {
        known = new Candidate(space.at(place).orElseThrow(), wish);
        candidate = known;
      }
      return known;
    }

    boolean isSpent() {
      Candidate known = candidate;
      return known != null && known.spent;
    }

    double margin() {
      margin = Math.min(margin, airspace.marginOf(spot, measured));
      measured = airspace.spotCount();
      return margin;
    }
  }

  /** A slot's rank as far as it is known; its true one is never better. */
  private record Ranked(Slot slot, int shortfall, double cost) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
      if (shortfall != other.shortfall) {
        return Integer.compare(shortfall, other.shortfall);
      }
      return cost == other.cost ? slot.place - other.slot.place : Double.compare(cost, other.cost);
    }
  }

  ChartSupply(Airspace airspace, CodeSpace space, Wish wish) {
    this.airspace = airspace;
    this.space = space;
    this.wish = wish;
    space.forEachOffered((spot, place) -> slots.add(new Slot(place, spot)));
  }

  @Override
  public Optional<Candidate> best(Predicate<Candidate> test) {
    Queue<Ranked> queue = byMargin;
    if (queue == null) {
      queue = queue(slot -> Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      byMargin = queue;
    }
    return least(queue, slot -> -slot.margin(), 0, test);
  }

  @Override
  public Optional<Candidate> nearest(Code code, Predicate<Candidate> test) {
    Spot from = Spot.of(code.tones());
    ToDoubleFunction<Slot> travel = slot -> from.travelTo(slot.spot);
    // It need not be reached by more encoders than the code that it replaces, if by any.
    Airspace.Sending present =
        new Candidate(new CodeSpace.Entry("", code.text(), code), wish).sending(airspace);
    int excused = present.reachable() ? present.shortfall() : Airspace.Sending.UNREACHABLE - 1;
    return least(queue(travel, NEARBY), travel, excused, test)
        .filter(candidate -> candidate.sending(airspace).shortfall() <= excused)
        .or(() -> least(queue(travel, Double.POSITIVE_INFINITY), travel, excused, test));
  }

  @Override
  public OptionalDouble marginPercent(Candidate candidate) {
    double margin = airspace.marginOf(Spot.of(candidate.code().tones()), 0);
    return Double.isInfinite(margin)
        ? OptionalDouble.empty()
        : OptionalDouble.of(StrictMath.expm1(margin) * 100);
  }

  private Queue<Ranked> queue(ToDoubleFunction<Slot> costOf, double most) {
    List<Ranked> open = new ArrayList<>();
    for (Slot slot : slots) {
      double cost = costOf.applyAsDouble(slot);
      if (cost <= most && !slot.isSpent()) {
        open.add(new Ranked(slot, 0, cost));
      }
    }
    return new PriorityQueue<>(open);
  }

  private Optional<Candidate> least(
      Queue<Ranked> queue, ToDoubleFunction<Slot> costOf, int excused, Predicate<Candidate> test) {
    List<Ranked> safe = new ArrayList<>();
    Optional<Candidate> found = Optional.empty();
    while (found.isEmpty() && !queue.isEmpty()) {
      Ranked head = queue.remove();
      Slot slot = head.slot();
      if (slot.isSpent()) {
        continue;
      }
      double cost = costOf.applyAsDouble(slot);
      if (cost > head.cost()) {
        queue.add(new Ranked(slot, head.shortfall(), cost));
        continue;
      }
      int shortfall = slot.candidate().sending(airspace).shortfall();
      if (shortfall > Math.max(excused, head.shortfall())) {
        queue.add(new Ranked(slot, shortfall, cost));
      } else if (isSafe(slot.candidate())) {
        safe.add(head);
        found = Optional.of(slot.candidate()).filter(test);
      }
    }
    queue.addAll(safe);
    return found;
  }

  private boolean isSafe(Candidate candidate) {
    candidate.spent = !airspace.obstacles(candidate).isEmpty() || airspace.wakesByTones(candidate);
    return !candidate.spent;
  }
}
