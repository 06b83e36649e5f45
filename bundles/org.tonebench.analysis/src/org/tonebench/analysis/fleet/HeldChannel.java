package org.tonebench.analysis.fleet;

import java.util.List;
import java.util.Optional;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/**
 * One channel of a pager, with all that the pager holds there.
 *
 * @param channel empty in a system that states none
 * @param guard the guard that the pager waits for; empty where it opens on any carrier
 * @param addresses its own first, then its groups'; none where it only listens
 */
public record HeldChannel(
    Optional<Channel> channel, Optional<Guard> guard, List<HeldAddress> addresses) {
  /** Empty in a system that states no channel. */
  public String name() {
    return channel.map(Channel::getName).orElse("");
  }

  public Optional<Frequency> frequency() {
    return channel.map(Channel::getFrequency);
  }

  /** Empty where it is not written. */
  public Optional<Frequency> bandwidth() {
    return channel.map(Channel::getBandwidth);
  }
}
