package org.tonebench.dsl.load;

import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.ChannelChoice;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.system.Channel;

/** Reads what a user types to say which kind of code new pagers should get. */
public final class CodeRequests {
  private CodeRequests() {}

  /**
   * A request for codes like an address, or like that of the pager or group with this name.
   *
   * @param channel its name; if empty, the only one, or the only one with such addresses
   * @throws Refusal saying what is wrong with either
   */
  public static CodeRequest of(ParsedSystem parsed, String like, Optional<String> channel) {
    ResolvedSystem resolved = parsed.resolved();
    Optional<PagedAddress> model =
        resolved.find(like).stream()
            .flatMap(target -> target.addresses().stream())
            .filter(address -> address.source() instanceof Address)
            .findFirst();
    Address address =
        model
            .map(known -> (Address) known.source())
            .orElseGet(() -> PagingLanguage.standalone().pattern(like, parsed));
    CodeSpace.of(resolved.system(), address).requireCodes();
    Optional<Channel> on =
        channel
            .map(name -> ChannelChoice.named(resolved, name))
            .or(
                () ->
                    model
                        .flatMap(PagedAddress::channel)
                        .filter(resolved.system().channelsOpenTo(parsed.root())::contains))
            .or(() -> ChannelChoice.likely(resolved, address));
    return CodeRequest.forNewPager(resolved, address, on);
  }
}
