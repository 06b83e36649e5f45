package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.air.Transmission;

/**
 * One thing that the terminal does.
 *
 * @param sent what goes on the air with it, from the key-up on
 */
public record TerminalEvent(
    Duration time, CallEvent kind, String detail, Optional<Transmission> sent) {
  /** With the word that a scenario expects it by. */
  public String text() {
    return kind.getLiteral() + (detail.isEmpty() ? "" : ": " + detail);
  }
}
