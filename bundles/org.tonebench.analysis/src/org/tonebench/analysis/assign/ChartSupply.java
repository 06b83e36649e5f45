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
import org.tonebench.model.address.TonePairAddress;
import org.tonebench.signal.air.PagerCode;

/**
 * Codes from tone charts. The best is the one farthest from every code on the frequency. There can
 * be twenty thousand, so a code is tested for falsing only when it reaches the head of the queue.
 */
final class ChartSupply implements CodeSupply {
  /**
   * A safe code mostly lies this close to the one it replaces, on the scale of {@link TonePoint}.
   */
  private static final double NEARBY = 0.15;

  private final FrequencyUsage usage;
  private final CodeSpace space;
  private final CodeRequest request;
  private final List<ChartPosition> positions = new ArrayList<>();

  /**
   * The codes by their distance from those in use. Distances only shrink as codes are assigned, so
   * the queue is kept, and an entry is updated when it reaches the head.
   */
  private @Nullable Queue<RankedCode> byMargin;

  /** One code of the {@link CodeSpace}, by its index there. */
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

    boolean isUnavailable() {
      CandidateCode known = candidate;
      return known != null && known.unavailable;
    }

    double margin() {
      margin = Math.min(margin, usage.marginOf(point, measured));
      measured = usage.pointCount();
      return margin;
    }
  }

  /** A code's rank when it was last worked out. Its rank now may be worse, never better. */
  private record RankedCode(ChartPosition position, int shortfall, boolean lastChoice, double cost)
      implements Comparable<RankedCode> {
    @Override
    public int compareTo(RankedCode other) {
      if (shortfall != other.shortfall) {
        return Integer.compare(shortfall, other.shortfall);
      }
      if (lastChoice != other.lastChoice) {
        return Boolean.compare(lastChoice, other.lastChoice);
      }
      return cost == other.cost
          ? position.place - other.position.place
          : Double.compare(cost, other.cost);
    }
  }

  ChartSupply(FrequencyUsage usage, CodeSpace space, CodeRequest request) {
    this.usage = usage;
    this.space = space;
    this.request = request;
    space.forEachOffered((point, place) -> positions.add(new ChartPosition(place, point)));
  }

  @Override
  public Optional<CandidateCode> best(Predicate<CandidateCode> test) {
    Queue<RankedCode> queue = byMargin;
    if (queue == null) {
      queue =
          queue(position -> Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, this::isLastChoice);
      byMargin = queue;
    }
    return least(queue, position -> -position.margin(), 0, test);
  }

  @Override
  public Optional<CandidateCode> nearest(PagerCode code, Predicate<CandidateCode> test) {
    TonePoint from = TonePoint.of(code.tones());
    ToDoubleFunction<ChartPosition> travel = position -> from.travelTo(position.point);
    // It need not be reached by more encoders than the code that it replaces, if by any.
    FrequencyUsage.EncoderCoverage present =
        new CandidateCode(new CodeSpace.NumberedAddress("", code.text(), code), request)
            .coverage(usage);
    int excused =
        present.reachable() ? present.shortfall() : FrequencyUsage.EncoderCoverage.UNREACHABLE - 1;
    Predicate<TonePoint> last = point -> point.isLow() && !from.isLow();
    return least(queue(travel, NEARBY, last), travel, excused, test)
        .filter(candidate -> candidate.coverage(usage).shortfall() <= excused)
        .or(() -> least(queue(travel, Double.POSITIVE_INFINITY, last), travel, excused, test));
  }

  @Override
  public OptionalDouble marginPercent(CandidateCode candidate) {
    double margin = usage.marginOf(TonePoint.of(candidate.code().tones()), 0);
    return Double.isInfinite(margin)
        ? OptionalDouble.empty()
        : OptionalDouble.of(StrictMath.expm1(margin) * 100);
  }

  /** A plan pairs neighbouring tones by design, but tones in hertz are chosen freely. */
  private boolean isLastChoice(TonePoint point) {
    return point.isLow() || request.like() instanceof TonePairAddress && point.isNarrow();
  }

  private Queue<RankedCode> queue(
      ToDoubleFunction<ChartPosition> costOf, double most, Predicate<TonePoint> last) {
    List<RankedCode> open = new ArrayList<>();
    for (ChartPosition position : positions) {
      double cost = costOf.applyAsDouble(position);
      if (cost <= most && !position.isUnavailable()) {
        open.add(new RankedCode(position, 0, last.test(position.point), cost));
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
      ChartPosition position = head.position();
      if (position.isUnavailable()) {
        continue;
      }
      double cost = costOf.applyAsDouble(position);
      if (cost > head.cost()) {
        queue.add(new RankedCode(position, head.shortfall(), head.lastChoice(), cost));
        continue;
      }
      int shortfall = position.candidate().coverage(usage).shortfall();
      if (shortfall > Math.max(excused, head.shortfall())) {
        queue.add(new RankedCode(position, shortfall, head.lastChoice(), cost));
      } else if (isSafe(position.candidate())) {
        safe.add(head);
        found = Optional.of(position.candidate()).filter(test);
      }
    }
    queue.addAll(safe);
    return found;
  }

  private boolean isSafe(CandidateCode candidate) {
    candidate.unavailable = !usage.obstacles(candidate).isEmpty() || usage.wakesByTones(candidate);
    return !candidate.unavailable;
  }
}
