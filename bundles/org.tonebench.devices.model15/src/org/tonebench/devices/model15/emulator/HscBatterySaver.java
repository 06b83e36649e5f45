package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Durations;
import org.tonebench.devices.model15.emulator.Model15Transmitter.OutgoingKeyUp;
import org.tonebench.signal.hsc.HscCode;

/** Sends HSC pagers to sleep again each time that they wake. Its waveform is not published. */
final class HscBatterySaver {
  /** A longer pause between two keys lets it interrupt the operator. */
  private static final Duration PATIENCE = Duration.ofSeconds(13);

  private final Model15Transmitter transmitter;
  private boolean on;
  private Duration cycle = Duration.ZERO;
  private Duration awakeAt = Duration.ZERO;
  private Duration lastKey = Duration.ZERO;

  HscBatterySaver(Model15Transmitter transmitter) {
    this.transmitter = transmitter;
  }

  /** Says whether it is now on. With no cycle ordered, the pagers never sleep. */
  boolean toggle(@Nullable Duration ordered) {
    cycle = ordered == null ? Duration.ZERO : ordered;
    on = !on;
    return on;
  }

  void noteKey() {
    lastKey = transmitter.now();
  }

  /** Holds a key-up with an HSC page until the pagers are awake. */
  void awaitPagers(List<OutgoingKeyUp> calls) {
    boolean hsc =
        calls.stream()
            .flatMap(call -> call.page().stream())
            .anyMatch(page -> page.code() instanceof HscCode);
    if (hsc && awakeAt.compareTo(transmitter.now()) > 0) {
      transmitter.log("", "the display blinks until the pagers wake");
      transmitter.advanceTo(awakeAt);
    }
  }

  /** Sends all that falls due up to a time, and says whether that interrupted an entry. */
  boolean runUntil(Duration time, boolean entering) {
    Duration until = Durations.max(time, transmitter.now());
    Duration due =
        Durations.max(
            Durations.max(awakeAt, transmitter.now()),
            entering ? lastKey.plus(PATIENCE) : Duration.ZERO);
    boolean sent = false;
    while (on && !cycle.isZero() && !transmitter.isBusy() && due.compareTo(until) <= 0) {
      transmitter.advanceTo(due);
      transmitter.log("SAvE", "the HSC pagers sleep for " + Durations.text(cycle));
      awakeAt = due.plus(cycle);
      due = awakeAt;
      sent = true;
    }
    return sent && entering;
  }
}
