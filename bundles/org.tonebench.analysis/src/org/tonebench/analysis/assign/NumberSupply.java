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
import org.tonebench.signal.air.PagerCode;

/**
 * Supplies the codes of a format that numbers its pagers. It counts on from the start of the code
 * space, and tests a batch of codes at a time.
 */
final class NumberSupply implements CodeSupply {
  private static final int HUNDRED = CodeSpace.HUNDRED;
  private static final int FIRST_BATCH = 256;
  private static final int LARGEST_BATCH = 1 << 15;

  /** A space with no safe code among so many in a row is taken as full. */
  private static final int MOST_MISSES = 200_000;

  private final FrequencyUsage usage;
  private final CodeSpace space;
  private final CodeRequest request;
  private final IntPredicate worthTrying;
  private final List<Deque<IndexedBatch>> byFrame;
  private int batch = FIRST_BATCH;

  /** Counts through the space twice: for the codes that the encoders reach, then for the rest. */
  private long step;

  private int probedHundred = -1;
  private boolean probeReached;

  private record IndexedBatch(CandidateCode candidate, CandidateIndex candidateIndex) {}

  /**
   * Asking the encoders about every block of a hundred numbers can take seconds.
   *
   * @param worthTrying the hundreds in which to look for codes that they reach
   */
  NumberSupply(
      FrequencyUsage usage, CodeSpace space, CodeRequest request, IntPredicate worthTrying) {
    this.worthTrying = worthTrying;
    this.usage = usage;
    this.space = space;
    this.request = request;
    byFrame =
        Stream.<Deque<IndexedBatch>>generate(ArrayDeque::new)
            .limit(FrameCounts.framesOf(space.format()))
            .toList();
  }

  @Override
  public Optional<CandidateCode> best(Predicate<CandidateCode> test) {
    for (int fetched = 0; ; ) {
      for (int frame : usage.frameCounts().emptiestFirst(space.format())) {
        Optional<CandidateCode> found = first(byFrame.get(frame), test);
        if (found.isPresent()) {
          return found;
        }
        // No candidate is left for the emptiest frame, so fetch more before using a fuller one.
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

  private static Optional<CandidateCode> first(
      Deque<IndexedBatch> frame, Predicate<CandidateCode> test) {
    for (Iterator<IndexedBatch> waiting = frame.iterator(); waiting.hasNext(); ) {
      IndexedBatch next = waiting.next();
      if (!next.candidateIndex().isSafe(next.candidate())) {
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
  public Optional<CandidateCode> nearest(PagerCode code, Predicate<CandidateCode> test) {
    return best(test);
  }

  @Override
  public OptionalDouble marginPercent(CandidateCode candidate) {
    return OptionalDouble.empty();
  }

  private boolean isReachable(CandidateCode candidate) {
    return candidate.coverage(usage).reachable();
  }

  /** Returns how many codes it fetched. */
  private int refill() {
    List<CandidateCode> fresh = new ArrayList<>();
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
          .filter(candidate -> !usage.hasNumberOf(candidate.code()))
          .filter(
              candidate ->
                  firstRound == (isReachable(candidate) && reachesHundred(index / HUNDRED)))
          .ifPresent(fresh::add);
    }
    var candidateIndex = new CandidateIndex(usage, fresh);
    fresh.forEach(
        candidate ->
            byFrame.get(candidate.code().frame()).add(new IndexedBatch(candidate, candidateIndex)));
    batch = Math.min(2 * batch, LARGEST_BATCH);
    return fresh.size();
  }

  /**
   * Whether an encoder can send a block of a hundred numbers. An encoder fixes the leading digits
   * and the operator keys at least the last two, so it is enough to try two of the codes.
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

  private Optional<CandidateCode> candidate(int index) {
    return space
        .at(index)
        .filter(entry -> space.offers(entry.code()))
        .map(entry -> new CandidateCode(entry, request));
  }
}
