package org.tonebench.analysis.assign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.signal.air.Code;

/** Numbered codes, counted on from the space's start and looked at a batch at a time. */
final class NumberSupply implements Supply {
  private static final int HUNDRED = CodeSpace.HUNDRED;
  private static final int FIRST_BATCH = 256;
  private static final int LARGEST_BATCH = 1 << 15;

  /** A space with no safe code among so many in a row is taken as full. */
  private static final int MOST_MISSES = 200_000;

  private final Airspace airspace;
  private final CodeSpace space;
  private final Wish wish;
  private final IntPredicate worthTrying;
  private final List<Deque<Shelved>> lanes =
      Stream.<Deque<Shelved>>generate(ArrayDeque::new).limit(Lanes.FRAMES).toList();
  private int batch = FIRST_BATCH;

  /** Counts through the space twice: for the codes that the encoders reach, then for the rest. */
  private long step;

  private int probedHundred = -1;
  private boolean probeReached;

  private record Shelved(Candidate candidate, Shelf shelf) {}

  /**
   * Trying every hundred on the encoders can take seconds.
   *
   * @param worthTrying the hundreds in which to look for codes that they reach
   */
  NumberSupply(Airspace airspace, CodeSpace space, Wish wish, IntPredicate worthTrying) {
    this.worthTrying = worthTrying;
    this.airspace = airspace;
    this.space = space;
    this.wish = wish;
  }

  @Override
  public Optional<Candidate> best(Predicate<Candidate> test) {
    for (int fetched = 0; ; ) {
      for (int lane : airspace.lanes().emptiestFirst(wish.like())) {
        Optional<Candidate> found = first(lanes.get(lane), test);
        if (found.isPresent()) {
          return found;
        }
        // The emptiest frame has run dry: more are fetched before a fuller one is used.
        if (!isRoundOver() && fetched < MOST_MISSES) {
          break;
        }
      }
      if (fetched >= MOST_MISSES || step >= 2L * space.size()) {
        return Optional.empty();
      }
      fetched += refill();
    }
  }

  private static Optional<Candidate> first(Deque<Shelved> lane, Predicate<Candidate> test) {
    for (Iterator<Shelved> waiting = lane.iterator(); waiting.hasNext(); ) {
      Shelved next = waiting.next();
      if (!next.shelf().isSafe(next.candidate())) {
        waiting.remove();
      } else if (test.test(next.candidate())) {
        return Optional.of(next.candidate());
      }
    }
    return Optional.empty();
  }

  private boolean isRoundOver() {
    return step == space.size() || step >= 2L * space.size();
  }

  @Override
  public Optional<Candidate> nearest(Code code, Predicate<Candidate> test) {
    return best(test);
  }

  @Override
  public OptionalDouble marginPercent(Candidate candidate) {
    return OptionalDouble.empty();
  }

  private boolean isReachable(Candidate candidate) {
    return candidate.sending(airspace).reachable();
  }

  /** Returns how many codes it fetched. */
  private int refill() {
    List<Candidate> fresh = new ArrayList<>();
    long end = step < space.size() ? space.size() : 2L * space.size();
    while (fresh.size() < batch && step < end) {
      boolean firstRound = step < space.size();
      int index = (int) ((space.start() + step) % space.size());
      if (firstRound && !reachesHundred(index / HUNDRED)) {
        if (!fresh.isEmpty()) {
          break;
        }
        step = Math.min(end, step + Math.min(HUNDRED - index % HUNDRED, space.size() - index));
        continue;
      }
      step++;
      candidate(index)
          .filter(candidate -> !airspace.hasNumberOf(candidate.code()))
          .filter(
              candidate ->
                  firstRound == (isReachable(candidate) && reachesHundred(index / HUNDRED)))
          .ifPresent(fresh::add);
    }
    var shelf = new Shelf(airspace, fresh);
    fresh.forEach(
        candidate -> lanes.get(Lanes.of(candidate.code())).add(new Shelved(candidate, shelf)));
    batch = Math.min(2 * batch, LARGEST_BATCH);
    return fresh.size();
  }

  /**
   * Encoders fix the leading digits and have at least the last two keyed, so two codes tell for a
   * hundred.
   */
  private boolean reachesHundred(int hundred) {
    if (hundred != probedHundred) {
      probedHundred = hundred;
      probeReached =
          worthTrying.test(hundred)
              && IntStream.range(hundred * HUNDRED, Math.min(space.size(), (hundred + 1) * HUNDRED))
                  .mapToObj(this::candidate)
                  .flatMap(Optional::stream)
                  .limit(2)
                  .anyMatch(this::isReachable);
    }
    return probeReached;
  }

  private Optional<Candidate> candidate(int index) {
    return space
        .at(index)
        .filter(entry -> space.offers(entry.code()))
        .map(entry -> new Candidate(entry, wish));
  }
}
