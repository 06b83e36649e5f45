package org.tonebench.model.resolve;

import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.ChannelGuard;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.guard.Ctcss;
import org.tonebench.signal.guard.Dcs;

/** What a channel adds to a page, and which channels hear each other. */
public final class ChannelGuards {
  private ChannelGuards() {}

  /**
   * The guard that is written.
   *
   * @throws Refusal if there is no such tone or code
   */
  public static Guard valueOf(ChannelGuard written) {
    return written.getTone() != null
        ? new Ctcss(written.getTone())
        : new Dcs(written.getDcs(), written.isInverted());
  }

  /** A channel's guard; a faulty one is none, and is reported elsewhere. */
  public static Optional<Guard> of(Optional<Channel> channel) {
    try {
      return channel.map(Channel::getGuard).map(ChannelGuards::valueOf);
    } catch (Refusal faulty) {
      return Optional.empty();
    }
  }

  /** The guard that goes with a code. Data is keyed straight onto the carrier, with none. */
  public static Optional<Guard> sentOn(Optional<Channel> channel, PagerCode code) {
    return channel.map(Channel::getGuard).isEmpty() || code.tones().isEmpty()
        ? Optional.empty()
        : of(channel);
  }

  /** An encoder's output as it is sent on a channel: under its guard, and over its radio path. */
  public static Transmission keyed(Optional<Channel> channel, Transmission encoded) {
    Transmission output = encoded.withPath(ChannelPaths.of(channel));
    for (KeyUpPart part : output.parts()) {
      Optional<Guard> guard =
          part instanceof Page page ? sentOn(channel, page.code()) : Optional.empty();
      if (guard.isPresent()) {
        return output.withGuard(guard);
      }
    }
    return output.withGuard(Optional.empty());
  }

  /** Whether what is sent on one is heard on the other. With no channel, all are on one. */
  public static boolean meet(Optional<Channel> one, Optional<Channel> other) {
    return carrier(one).equals(carrier(other));
  }

  /** A key that is equal for channels on one frequency. */
  public static Optional<Object> carrier(Optional<Channel> channel) {
    return channel.map(known -> known.getFrequency() != null ? known.getFrequency() : known);
  }
}
