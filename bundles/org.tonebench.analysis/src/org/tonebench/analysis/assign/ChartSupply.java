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
import org.tonebench.signal.air.PagerCode;

/**
 * Codes from tone charts. The best is the one farthest from every code on the frequency. There can
 * be twenty thousand, so a code is only looked at closely once it is first in line.
 */
final class ChartSupply implements CodeSupply {
  /**
   * A safe code mostly lies this close to the one it replaces, on the scale of {@link TonePoint}.
   */
  private static final double NEARBY = 0.15;

  private final FrequencyUsage usage;
  private final CodeSpace space;
  private final CodeRequest request;
  private final List<ChartPosition> slots = new ArrayList<>();

  /** Margins only shrink, so one queue serves every search for the widest. */
  private @Nullable Queue<RankedCode> byMargin;

  /** A place of the space. */
  private final class ChartPosition {
    final int place;
    final TonePoint point;
    private @Nullable CandidateCode candidate;
    private double margin = Double.POSITIVE_INFINITY;
    private int measured;

    ChartPosition(int place, TonePoint point) {
      this.place = place;
      this.point = point;
    }

    CandidateCode candidate() {
      CandidateCode known = candidate;
      if (known == null) {
        known = new CandidateCode(space.at(place).orElseThrow(), request);
        candidate = known;
      }
      return known;
    }

    boolean isSpent() {
      CandidateCode known = candidate;
      return known != null && known.spent;
    }

    double margin() {
      margin = Math.min(margin, usage.marginOf(point, measured));
      measured = usage.spotCount();
      return margin;
    }
  }

  /** A slot's rank as far as it is known; its true one is never better. */
  private record RankedCode(ChartPosition slot, int shortfall, double cost)
      implements Comparable<RankedCode> {
    @Override
    public int compareTo(RankedCode other) {
      if (shortfall != other.shortfall) {
        return Integer.compare(shortfall, other.shortfall);
      }
      return cost == other.cost ? slot.place - other.slot.place : Double.compare(cost, other.cost);
    }
  }

  ChartSupply(FrequencyUsage usage, CodeSpace space, CodeRequest request) {
    this.usage = usage;
    this.space = space;
    this.request = request;
    space.forEachOffered((point, place) -> slots.add(new ChartPosition(place, point)));
  }

  @Override
  public Optional<CandidateCode> best(Predicate<CandidateCode> test) {
    Queue<RankedCode> queue = byMargin;
    if (queue == null) {
      queue = queue(slot -> Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      byMargin = queue;
    }
    return least(queue, slot -> -slot.margin(), 0, test);
  }

  @Override
  public Optional<CandidateCode> nearest(PagerCode code, Predicate<CandidateCode> test) {
    TonePoint from = TonePoint.of(code.tones());
    ToDoubleFunction<ChartPosition> travel = slot -> from.travelTo(slot.point);
    // It need not be reached by more encoders than the code that it replaces, if by any.
    FrequencyUsage.EncoderCoverage present =
        new CandidateCode(new CodeSpace.NumberedAddress("", code.text(), code), request)
            .sending(usage);
    int excused =
        present.reachable() ? present.shortfall() : FrequencyUsage.EncoderCoverage.UNREACHABLE - 1;
    return least(queue(travel, NEARBY), travel, excused, test)
        .filter(candidate -> candidate.sending(usage).shortfall() <= excused)
        .or(() -> least(queue(travel, Double.POSITIVE_INFINITY), travel, excused, test));
  }

  @Override
  public OptionalDouble marginPercent(CandidateCode candidate) {
    double margin = usage.marginOf(TonePoint.of(candidate.code().tones()), 0);
    return Double.isInfinite(margin)
        ? OptionalDouble.empty()
        : OptionalDouble.of(StrictMath.expm1(margin) * 100);
  }

  private Queue<RankedCode> queue(ToDoubleFunction<ChartPosition> costOf, double most) {
    List<RankedCode> open = new ArrayList<>();
    for (ChartPosition slot : slots) {
      double cost = costOf.applyAsDouble(slot);
      if (cost <= most && !slot.isSpent()) {
        open.add(new RankedCode(slot, 0, cost));
      }
    }
    return new PriorityQueue<>(open);
  }

  private Optional<CandidateCode> least(
      Queue<RankedCode> queue,
      ToDoubleFunction<ChartPosition> costOf,
      int excused,
      Predicate<CandidateCode> test) {
    List<RankedCode> safe = new ArrayList<>();
    Optional<CandidateCode> found = Optional.empty();
    while (found.isEmpty() && !queue.isEmpty()) {
      RankedCode head = queue.remove();
      ChartPosition slot = head.slot();
      if (slot.isSpent()) {
        continue;
      }
      double cost = costOf.applyAsDouble(slot);
      if (cost > head.cost()) {
        queue.add(new RankedCode(slot, head.shortfall(), cost));
        continue;
      }
      int shortfall = slot.candidate().sending(usage).shortfall();
      if (shortfall > Math.max(excused, head.shortfall())) {
        queue.add(new RankedCode(slot, shortfall, cost));
      } else if (isSafe(slot.candidate())) {
        safe.add(head);
        found = Optional.of(slot.candidate()).filter(test);
      }
    }
    queue.addAll(safe);
    return found;
  }

  private boolean isSafe(CandidateCode candidate) {
    candidate.spent = !usage.obstacles(candidate).isEmpty() || usage.wakesByTones(candidate);
    return !candidate.spent;
  }
}
