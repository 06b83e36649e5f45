package org.tonebench.runtime.plan;

import java.util.List;
import java.util.OptionalInt;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * How one request goes out.
 *
 * @param targets the buttons' names, each once
 * @param keyUps the pages and pauses of each key-up, with nothing around them yet
 * @param notes what was done differently from what was asked
 * @param cut whether any pager gets only the start of the message
 */
public record PagePlan(
    List<String> targets, List<Transmission> keyUps, List<String> notes, boolean cut) {
  /**
   * The baud rate, if it is all POCSAG at one rate and so can share batches with other requests.
   */
  public OptionalInt sharedBaud() {
    int baud = 0;
    for (KeyUpPart part : keyUps.get(0).parts()) {
      if (part instanceof Page page) {
        if (!(page.code() instanceof PocsagCode code) || baud != 0 && baud != code.baud()) {
          return OptionalInt.empty();
        }
        baud = code.baud();
      }
    }
    return keyUps.size() == 1 ? OptionalInt.of(baud) : OptionalInt.empty();
  }
}
