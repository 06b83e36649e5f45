package org.tonebench.analysis.pagers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.air.Reception;

/**
 * The monitored addresses on one frequency that have the same code, tolerances and alert rule. They
 * alert together, so only one of them has to be tried.
 */
public final class DecoderGroup {
  private final List<MonitoredAddress> monitoredAddresses = new ArrayList<>(1);

  private final int place;
  private final DecoderIndex.DecoderKind kind;

  DecoderGroup(DecoderIndex.DecoderKind kind, int place) {
    this.kind = kind;
    this.place = place;
  }

  /** For sorting groups into the order of the file. */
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
    return kind.answers(heard);
  }

  /**
   * Whether they would alert if their tolerance were {@link PagerPopulation#MARGIN} times as wide.
   */
  public boolean nearlyAnswers(Reception heard) {
    return first().rule().answers(heard, PagerPopulation.widened(first().limits()));
  }
}
