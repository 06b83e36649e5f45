package org.tonebench.devices.tla853;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Frequency;

/**
 * Checks that a crystal exists for a pager's channel, and that no other channel lies on an image
 * frequency. Only the first TLA 853 on a channel reports this, since all would say the same.
 */
final class ImageCheck {
  private ImageCheck() {}

  static void run(Pager pager, WholeSystem system, ReceiverFindings findings) {
    Optional<Channel> channel =
        system.channelOf(pager).filter(known -> known.getFrequency() != null);
    if (channel.isEmpty()) {
      return;
    }
    Channel own = channel.get();
    Optional<ReceiverFrequencies> receiver = ReceiverFrequencies.on(channel);
    List<Finding> found = new ArrayList<>();
    if (receiver.isEmpty()) {
      found.add(
          Finding.of(
              TlaFinding.TLA_VALUE,
              ModelPlace.of(pager),
              "no crystal tunes a TLA 853 to "
                  + own.getFrequency()
                  + ": its oscillator runs 45 MHz below the carrier"));
    } else {
      for (Channel other : system.all(PagingSystem::getChannels)) {
        if (isOn(other, receiver.get().image())) {
          found.add(
              finding(
                  pager,
                  own,
                  other,
                  "image frequency, "
                      + receiver.get().image()
                      + ", which it rejects by only about 40 dB"));
        } else if (isOn(other, receiver.get().secondImage())) {
          found.add(
              finding(
                  pager, own, other, "second image frequency, " + receiver.get().secondImage()));
        }
      }
    }
    if (!found.isEmpty() && isFirstOn(own, pager, system)) {
      found.forEach(findings::add);
    }
  }

  private static boolean isOn(Channel channel, Frequency image) {
    return channel.getFrequency() != null
        && Math.abs(channel.getFrequency().hertz() - image.hertz())
            <= ReceiverFrequencies.PASSED_HERTZ + 0.01;
  }

  private static boolean isFirstOn(Channel channel, Pager pager, WholeSystem system) {
    for (PagingSystem file : system.files()) {
      for (Pager other : file.getPagers()) {
        if (other instanceof Tla853 && system.channelOf(other).equals(Optional.of(channel))) {
          return other == pager;
        }
      }
    }
    return true;
  }

  private static Finding finding(Pager pager, Channel own, Channel other, String image) {
    return Finding.of(
            TlaFinding.TLA_IMAGE,
            ModelPlace.of(pager),
            pager.getName()
                + ", like every TLA 853 on "
                + own.getName()
                + ", has channel "
                + other.getName()
                + " on its "
                + image)
        .about(List.of(pager.getName(), own.getName(), other.getName()));
  }
}
