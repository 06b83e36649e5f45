package org.tonebench.analysis.fleet;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Vocoder;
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

  /** As in "12.5 kHz"; empty where it is not written. */
  public String bandwidthText() {
    return bandwidth().map(width -> Decimals.text(width.hertz() / 1000, 0, 3) + " kHz").orElse("");
  }

  /** As the language writes it; empty for none. */
  public String vocoder() {
    return channel
        .map(Channel::getVocoder)
        .filter(kind -> kind != Vocoder.NONE)
        .map(Vocoder::getLiteral)
        .orElse("");
  }
}
