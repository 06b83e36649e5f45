package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tonebench.devices.Watch;
import org.tonebench.signal.air.Reception;

/** The watches on one frequency that decide alike, so that one of them can answer for all. */
public final class Ear {
  private final List<Watch> watches = new ArrayList<>(1);

  private final int place;

  Ear(int place) {
    this.place = place;
  }

  /** Its rank in the order written. */
  int place() {
    return place;
  }

  void add(Watch watch) {
    watches.add(watch);
  }

  /** In the order written. */
  public List<Watch> watches() {
    return Collections.unmodifiableList(watches);
  }

  public Watch first() {
    return watches.get(0);
  }

  public boolean answers(Reception heard) {
    return first().answers(heard);
  }

  /** Whether they would answer with a tolerance wider by the safety margin. */
  public boolean nearlyAnswers(Reception heard) {
    return first().rule().answers(heard, Audience.widened(first().limits()));
  }
}
