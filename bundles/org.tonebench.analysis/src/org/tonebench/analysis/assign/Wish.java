package org.tonebench.analysis.assign;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Timings;
import org.tonebench.devices.Destination;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.TimedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Timing;

/**
 * The kind of code that is wanted.
 *
 * @param like an address of that plan or format, with the timing, function and so on to keep; it
 *     may be {@code auto}
 * @param limits those of the pager that is to have it
 */
public record Wish(Address like, Optional<Channel> channel, Acceptance limits) {
  /** For an address that is written in a pager or group of the system. */
  public static Wish at(WholeSystem system, Address address) {
    return new Wish(
        address,
        address.eContainer() instanceof OnChannel owner
            ? system.channelOf(owner)
            : Optional.empty(),
        address.eContainer() instanceof Pager pager
            ? system.acceptanceOf(pager)
            : limitsOfNewPager(system));
  }

  /**
   * For a pager that is yet to be added to the main file. Where the address names no timing, and an
   * encoder would send its codes too briefly for the default, the pager gets the encoder's.
   */
  public static Wish forNewPager(Network network, Address like, Optional<Channel> channel) {
    Address timed = EcoreUtil.copy(like);
    if (timed instanceof TimedAddress address && address.getTiming() == null) {
      timingOfEncoders(network, like, channel).ifPresent(address::setTiming);
    }
    return new Wish(timed, channel, limitsOfNewPager(network.system()));
  }

  private static Optional<ToneTiming> timingOfEncoders(
      Network network, Address like, Optional<Channel> channel) {
    CodeSpace space = CodeSpace.of(network.system(), like);
    for (int index = 0; index < space.size() && !network.units().isEmpty(); index++) {
      Optional<CodeSpace.Entry> entry = space.at(index).filter(valid -> space.offers(valid.code()));
      if (entry.isEmpty()) {
        continue;
      }
      var destination =
          new Destination("", like, channel, entry.get().text(), entry.get().code(), List.of());
      if (network.units().stream().anyMatch(unit -> unit.keysFor(destination).isPresent())) {
        break;
      }
      Optional<Timing> sent =
          network.units().stream()
              .flatMap(unit -> unit.mistimed(destination).stream())
              .findFirst()
              .flatMap(Timings::of);
      if (sent.isPresent()) {
        return network.system().charts().timings().stream()
            .filter(timing -> Charts.valueOf(timing).equals(sent.get()))
            .findFirst();
      }
    }
    return Optional.empty();
  }

  private static Acceptance limitsOfNewPager(WholeSystem system) {
    PagingSystem root = system.root();
    Acceptance usual = Acceptance.DEFAULT;
    return new Acceptance(
        Objects.requireNonNullElse(root.getTolerance(), usual.tolerance()),
        root.getToneShare() == null ? usual.toneShare() : root.getToneShare().percent() / 100,
        Objects.requireNonNullElse(root.getGapSlack(), usual.gapSlack()));
  }
}
