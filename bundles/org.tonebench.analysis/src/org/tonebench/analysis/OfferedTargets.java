package org.tonebench.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.tonebench.devices.OfferedTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Stack;

/**
 * Lists whom an encoder that sends any code is to hold: its {@code pages}, or its whole channel.
 */
final class OfferedTargets {
  private OfferedTargets() {}

  /** In the order of the system's targets. */
  static List<OfferedTarget> of(
      Encoder encoder, Optional<Channel> channel, List<PagingTarget> targets) {
    Set<String> named = listedBy(encoder);
    // Where there is a list, only the targets that it names come this far.
    Predicate<PagedAddress> served = address -> serves(channel, address, name -> !named.isEmpty());
    return targets.stream()
        .filter(target -> named.isEmpty() || named.contains(target.name()))
        .map(target -> offered(target, served))
        .filter(target -> !target.addresses().isEmpty() || !target.entries().isEmpty())
        .toList();
  }

  /** The names in an encoder's {@code pages} list, and in the stacks that it lists. */
  static Set<String> listedBy(Encoder encoder) {
    Set<String> names = new HashSet<>();
    for (Pageable page : encoder.getPages()) {
      names.add(page.getName());
      if (page instanceof Stack stack) {
        stack.getEntries().forEach(entry -> names.add(entry.getCallee().getName()));
      }
    }
    return names;
  }

  /** The rule of {@link ConfiguredEncoder#serves}, which is needed before an encoder is set up. */
  static boolean serves(
      Optional<Channel> channel, PagedAddress address, Predicate<String> isToldToPage) {
    Optional<Channel> other = address.channel();
    if (channel.equals(other)) {
      return true;
    }
    return ChannelGuards.meet(channel, other)
        && ChannelGuards.sentOn(other, address.code())
            .filter(needed -> !ignoresGuard(address))
            .map(needed -> ChannelGuards.of(channel).filter(needed::opensFor).isPresent())
            .orElse(true)
        && (channel.map(WholeSystem::fileOf).equals(other.map(WholeSystem::fileOf))
            || isToldToPage.test(address.name()));
  }

  private static boolean ignoresGuard(PagedAddress address) {
    return !address.monitoredAddresses().isEmpty()
        && address.monitoredAddresses().stream()
            .allMatch(monitored -> monitored.pager().isCarrierSquelch());
  }

  private static OfferedTarget offered(PagingTarget target, Predicate<PagedAddress> served) {
    return new OfferedTarget(
        target.name(),
        target.label(),
        target.source() instanceof Pageable pageable
            ? Objects.requireNonNullElse(pageable.getNumber(), "")
            : "",
        target.source(),
        target.addresses().stream().filter(served).toList(),
        target.entries().stream().map(PagingTarget::name).toList(),
        target.source() instanceof Stack stack
            ? Optional.ofNullable(stack.getGap())
            : Optional.empty());
  }
}
