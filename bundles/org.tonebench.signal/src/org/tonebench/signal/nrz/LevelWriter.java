package org.tonebench.signal.nrz;

import java.util.BitSet;
import java.util.List;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;

/** Collects two-level data in the order sent. */
public final class LevelWriter {
  private final BitSet high = new BitSet();
  private int count;

  public void add(boolean level) {
    high.set(count++, level);
  }

  /** Adds {@code length} levels that alternate. */
  public void reversals(boolean first, int length) {
    for (int i = 0; i < length; i++) {
      add(first == (i % 2 == 0));
    }
  }

  public int count() {
    return count;
  }

  public boolean level(int index) {
    return high.get(index);
  }

  public Signal signal(double baud) {
    return new Signal(List.of(new SignalSegment.Levels(high, count, baud)));
  }
}
