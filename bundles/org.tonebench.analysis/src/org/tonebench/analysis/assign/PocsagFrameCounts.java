package org.tonebench.analysis.assign;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.PocsagAddress;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * Counts the codes in each POCSAG frame. Pages to one frame queue up, so new codes go to the
 * emptiest.
 */
final class PocsagFrameCounts {
  static final int FRAMES = 8;

  private final int[] loads = new int[FRAMES];

  /** A format with no frames has the one lane 0. */
  static int of(PagerCode code) {
    return code instanceof PocsagCode pocsag ? pocsag.frame() : 0;
  }

  void add(PagerCode code) {
    if (code instanceof PocsagCode) {
      loads[of(code)]++;
    }
  }

  List<Integer> emptiestFirst(Address like) {
    return IntStream.range(0, like instanceof PocsagAddress ? FRAMES : 1)
        .boxed()
        .sorted(Comparator.comparingInt(lane -> loads[lane]))
        .toList();
  }
}
