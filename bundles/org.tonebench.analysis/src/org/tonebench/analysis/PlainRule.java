package org.tonebench.analysis;

import java.util.Optional;
import org.tonebench.devices.Watch;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Reception;

/**
 * How a pager of no named make decides. It is a value, so that pagers which decide alike are tried
 * once.
 *
 * @param guard what must be sent under the page
 */
public record PlainRule(Code code, Optional<Guard> guard) implements Watch.Rule {
  /** A pager on a guarded channel is assumed to need the guard. */
  public static PlainRule on(Optional<Channel> channel, Code code) {
    return new PlainRule(code, Guards.sentOn(channel, code));
  }

  @Override
  public boolean answers(Reception heard, Acceptance limits) {
    return (guard.isEmpty() || heard.guard().filter(guard.get()::opensFor).isPresent())
        && code.answers(heard, limits);
  }
}
