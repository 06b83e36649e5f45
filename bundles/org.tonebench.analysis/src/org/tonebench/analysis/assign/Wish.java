package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Timings;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Destination;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.TimedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.Code;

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
            : laxestOf(
                system,
                address.eContainer() instanceof Group group ? group.getMembers() : List.of()));
  }

  /** Limits within which lies all that any member would answer. */
  private static Acceptance laxestOf(WholeSystem system, List<Pager> members) {
    return members.stream()
        .filter(WholeSystem::isLinked)
        .map(system::acceptanceOf)
        .reduce(
            (one, other) ->
                new Acceptance(
                    new Tolerance(Math.max(one.tolerance().percent(), other.tolerance().percent())),
                    Math.min(one.toneShare(), other.toneShare()),
                    Durations.max(one.gapSlack(), other.gapSlack())))
        .orElseGet(() -> limitsOfNewPager(system));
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

  /** Where the default does not suit every encoder, the one of their timings that suits most. */
  private static Optional<ToneTiming> timingOfEncoders(
      Network network, Address like, Optional<Channel> channel) {
    CodeSpace space = CodeSpace.of(network.system(), like);
    List<Code> sent =
        network.units().stream()
            .flatMap(unit -> firstSent(unit, space, like, channel).stream())
            .toList();
    List<ToneTiming> timings = new ArrayList<>(List.of(BuiltIn.defaultTiming()));
    network.system().charts().timings().stream()
        .filter(
            timing ->
                sent.stream()
                    .anyMatch(code -> Timings.of(code).equals(Optional.of(Charts.valueOf(timing)))))
        .forEach(timings::add);
    Acceptance limits = limitsOfNewPager(network.system());
    return timings.stream()
        .min(
            Comparator.comparingLong(
                timing ->
                    sent.stream()
                        .filter(
                            code ->
                                !Timings.with(code, Charts.valueOf(timing))
                                    .answers(Sound.heard(channel, code), limits))
                        .count()))
        .filter(timing -> timing != BuiltIn.defaultTiming());
  }

  /** What an encoder sends for the first code of a space whose tones it has. */
  private static Optional<Code> firstSent(
      Unit unit, CodeSpace space, Address like, Optional<Channel> channel) {
    for (int index = 0; index < space.size() && Guards.meet(unit.channel(), channel); index++) {
      Optional<Code> sent =
          space
              .at(index)
              .filter(entry -> space.offers(entry.code()))
              .map(
                  entry ->
                      new Destination("", like, channel, entry.text(), entry.code(), List.of()))
              .flatMap(
                  address ->
                      unit.keysFor(address)
                          .map(keys -> keys.sent().code())
                          .or(() -> unit.mistimed(address)));
      if (sent.isPresent()) {
        return sent;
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
