package org.tonebench.analysis.assign;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.format.BatchFraming;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/**
 * Counts the codes in each frame of a format that sends batches. Pages to one frame queue up, so
 * new codes go to the emptiest.
 */
final class FrameCounts {
  private final Map<String, int[]> byFormat = new HashMap<>();

  /** A format with no batches has the one frame 0. */
  static int framesOf(PagingFormat format) {
    return format.batches().map(BatchFraming::frames).orElse(1);
  }

  void add(PagerCode code) {
    countsOf(code.format())[code.frame()]++;
  }

  List<Integer> emptiestFirst(PagingFormat format) {
    int[] counts = countsOf(format.keyword());
    return IntStream.range(0, counts.length)
        .boxed()
        .sorted(Comparator.comparingInt(frame -> counts[frame]))
        .toList();
  }

  private int[] countsOf(String format) {
    return byFormat.computeIfAbsent(
        format, keyword -> new int[framesOf(PagingFormats.named(keyword))]);
  }
}
