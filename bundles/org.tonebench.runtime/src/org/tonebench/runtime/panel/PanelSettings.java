package org.tonebench.runtime.panel;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.morse.MorseCode;

/**
 * What a panel sends around its pages.
 *
 * @param stackGap the pause between buttons that are stacked on the spot
 * @param stackLimit the most pages on one key-up; empty for no limit
 * @param talkTime how long the transmitter stays on for a voice message
 * @param idInterval the least time from one station ID to the next
 */
public record PanelSettings(
    Duration keyUpDelay,
    Duration stackGap,
    OptionalInt stackLimit,
    Duration talkTime,
    Optional<AlertTone> alert,
    Optional<String> stationId,
    Duration idInterval) {

  public boolean allowsStackOf(int pages) {
    return pages <= stackLimit.orElse(Integer.MAX_VALUE);
  }

  public Optional<Signal> stationIdSignal() {
    return stationId.map(MorseCode::signal);
  }
}
