package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.air.Reception;

/** The watches on one frequency that decide alike, so that one of them can answer for all. */
public final class DecoderGroup {
  private final List<MonitoredAddress> monitoredAddresses = new ArrayList<>(1);

  private final int place;

  DecoderGroup(int place) {
    this.place = place;
  }

  /** Its rank in the order written. */
  int place() {
    return place;
  }

  void add(MonitoredAddress monitored) {
    monitoredAddresses.add(monitored);
  }

  /** In the order written. */
  public List<MonitoredAddress> monitoredAddresses() {
    return Collections.unmodifiableList(monitoredAddresses);
  }

  public MonitoredAddress first() {
    return monitoredAddresses.get(0);
  }

  public boolean answers(Reception heard) {
    return first().answers(heard);
  }

  /** Whether they would answer with a tolerance wider by the safety margin. */
  public boolean nearlyAnswers(Reception heard) {
    return first().rule().answers(heard, PagerPopulation.widened(first().limits()));
  }
}
