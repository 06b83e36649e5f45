package org.tonebench.dsl.load;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.ChannelChoice;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;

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
    return of(parsed, like, channel, Optional.empty());
  }

  /**
   * The same for pagers of a type.
   *
   * @param type its name; if empty, that of the pager that {@code like} names
   */
  public static CodeRequest of(
      ParsedSystem parsed, String like, Optional<String> channel, Optional<String> type) {
    ResolvedSystem resolved = parsed.resolved();
    if (resolved.find(like).filter(PagingTarget::holdsOnlyGroups).isPresent()) {
      throw new Refusal(
          like
              + " holds only groups, so a pager like it needs no code; add the new pager to their members");
    }
    Optional<PagedAddress> model =
        resolved.find(like).stream()
            .flatMap(target -> target.addresses().stream())
            .min(Comparator.comparing(address -> !(address.source() instanceof Address)));
    // A radio with tone tables has no address in the text, only one that its tables amount to.
    Address address =
        model
            .map(PagedAddress::source)
            .filter(Address.class::isInstance)
            .map(Address.class::cast)
            .orElseGet(
                () ->
                    PagingLanguage.standalone()
                        .pattern(model.map(PagedAddress::text).orElse(like), parsed));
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
    CodeRequest request = CodeRequest.forNewPager(resolved, address, on);
    return type.map(name -> typeNamed(resolved, name))
        .or(
            () ->
                address.eContainer() instanceof Pager pager && model.isPresent()
                    ? TypeLimits.typeOf(pager)
                    : Optional.empty())
        .map(request::forType)
        .orElse(request);
  }

  /** The main file's types hide those of the same name that it imports. */
  private static PagerType typeNamed(ResolvedSystem resolved, String name) {
    List<PagerType> types = resolved.system().all(PagingSystem::getPagerTypes);
    return types.stream()
        .filter(type -> name.equals(type.getName()))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no pager type called "
                        + name
                        + SpellingHints.hint(
                            name, types.stream().map(PagerType::getName).toList())));
  }
}
