package org.tonebench.analysis.pagers;

import java.util.Optional;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * When a pager with no make of its own alerts. It is a record so that equal rules compare equal,
 * and pagers that share one are tried only once.
 *
 * @param guard what must be sent under the page
 */
public record PlainPagerRule(PagerCode code, Optional<Guard> guard)
    implements MonitoredAddress.AlertRule {
  /** A pager on a guarded channel is assumed to need the guard. */
  public static PlainPagerRule on(Optional<Channel> channel, PagerCode code) {
    return new PlainPagerRule(code, ChannelGuards.sentOn(channel, code));
  }

  /** The same for a pager that may be set to carrier squelch, and so needs no guard. */
  public static PlainPagerRule of(Pager pager, Optional<Channel> channel, PagerCode code) {
    return pager.isCarrierSquelch()
        ? new PlainPagerRule(code, Optional.empty())
        : on(channel, code);
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return (guard.isEmpty() || heard.guard().filter(guard.get()::opensFor).isPresent())
        && code.answers(heard, limits);
  }
}
