package org.tonebench.dsl.load;

import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.ChannelChoice;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.analysis.assign.Wish;
import org.tonebench.devices.Destination;
import org.tonebench.model.address.Address;
import org.tonebench.model.system.Channel;

/** Reads what a user types to say which kind of code new pagers should get. */
public final class Wishes {
  private Wishes() {}

  /**
   * The wish for codes like an address, or like that of a pager or group with this name.
   *
   * @param channel its name; if empty, the only one, or the only one with such addresses
   * @throws Refusal saying what is wrong with either
   */
  public static Wish of(Source source, String like, Optional<String> channel) {
    Network network = source.network();
    Optional<Destination> model =
        network.find(like).stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> address.source() instanceof Address)
            .findFirst();
    Address address =
        model
            .map(known -> (Address) known.source())
            .orElseGet(() -> Language.standalone().pattern(like, source));
    CodeSpace.of(network.system(), address).requireCodes();
    Optional<Channel> on =
        channel
            .map(name -> ChannelChoice.named(network, name))
            .or(
                () ->
                    model
                        .flatMap(Destination::channel)
                        .filter(network.system().channelsOpenTo(source.root())::contains))
            .or(() -> ChannelChoice.likely(network, address));
    return Wish.forNewPager(network, address, on);
  }
}
