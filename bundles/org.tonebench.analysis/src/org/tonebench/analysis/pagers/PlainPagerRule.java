package org.tonebench.analysis.pagers;

import java.util.Optional;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * How a pager of no named make decides. It is a value, so that pagers which decide alike are tried
 * once.
 *
 * @param guard what must be sent under the page
 */
public record PlainPagerRule(PagerCode code, Optional<Guard> guard)
    implements MonitoredAddress.AlertRule {
  /** A pager on a guarded channel is assumed to need the guard. */
  public static PlainPagerRule on(Optional<Channel> channel, PagerCode code) {
    return new PlainPagerRule(code, ChannelGuards.sentOn(channel, code));
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return (guard.isEmpty() || heard.guard().filter(guard.get()::opensFor).isPresent())
        && code.answers(heard, limits);
  }
}
