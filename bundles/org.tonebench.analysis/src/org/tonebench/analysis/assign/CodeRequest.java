package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.analysis.timing.CodeTimings;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.TimedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.path.VocoderKind;

/**
 * The kind of code that is wanted.
 *
 * @param like an address of that plan or format, with the timing, function and so on to keep; it
 *     may be {@code auto}
 * @param limits those of the pager that is to have it
 * @param types those of the pagers that must be able to hold it
 */
public record CodeRequest(
    Address like, Optional<Channel> channel, DecoderTolerances limits, List<PagerType> types) {
  /** Behind a vocoder the code is decoded by group, unless all who hold it are analog. */
  public CodeRequest {
    List<Pager> holders =
        ChannelPaths.vocoder(channel) == VocoderKind.NONE ? List.of() : holdersOf(like);
    boolean analog = !holders.isEmpty() && holders.stream().allMatch(Pager::isAnalog);
    limits = limits.withGrid(analog ? Optional.empty() : ChannelPaths.vocoder(channel).grid());
  }

  /** For a pager of no type. */
  public CodeRequest(Address like, Optional<Channel> channel, DecoderTolerances limits) {
    this(like, channel, limits, List.of());
  }

  /**
   * The same for a new pager of a type.
   *
   * @throws Refusal if the type cannot have this format or channel
   */
  public CodeRequest forType(PagerType type) {
    Optional<String> limit =
        TypeLimits.whyNot(type, CodeResolver.formatOf(like).keyword())
            .or(() -> channel.flatMap(known -> TypeLimits.whyNot(type, known)));
    if (limit.isPresent()) {
      throw new Refusal("no such pager can be added: " + limit.get());
    }
    return new CodeRequest(like, channel, WholeSystem.overridden(limits, type), List.of(type));
  }

  /** The names of the types that cannot hold a code. */
  List<String> typesAgainst(PagerCode code) {
    return types.isEmpty()
        ? List.of()
        : types.stream()
            .filter(type -> TypeLimits.whyNot(type, code).isPresent())
            .map(PagerType::getName)
            .toList();
  }

  /** For an address that is written in a pager or group of the system. */
  public static CodeRequest at(WholeSystem system, Address address) {
    return new CodeRequest(
        address,
        address.eContainer() instanceof OnChannel owner
            ? system.channelOf(owner)
            : Optional.empty(),
        address.eContainer() instanceof Pager pager
            ? system.tolerancesOf(pager)
            : laxestOf(
                system,
                address.eContainer() instanceof Group group ? group.getMembers() : List.of()),
        address.eContainer() instanceof Callee holder ? TypeLimits.typesOf(holder) : List.of());
  }

  /**
   * The widest of the members' tolerances, so that a code that is safe with them is safe for all.
   */
  private static DecoderTolerances laxestOf(WholeSystem system, List<Pager> members) {
    return members.stream()
        .filter(WholeSystem::isLinked)
        .map(system::tolerancesOf)
        .reduce(
            (one, other) ->
                new DecoderTolerances(
                    new Tolerance(Math.max(one.tolerance().percent(), other.tolerance().percent())),
                    Math.min(one.toneShare(), other.toneShare()),
                    Durations.max(one.gapSlack(), other.gapSlack())))
        .orElseGet(() -> limitsOfNewPager(system));
  }

  /**
   * For a pager that is yet to be added to the main file. Where the address names no timing, and an
   * encoder would send its codes too briefly for the default, the pager gets the encoder's.
   */
  public static CodeRequest forNewPager(
      ResolvedSystem resolved, Address like, Optional<Channel> channel) {
    Address timed = EcoreUtil.copy(like);
    if (timed instanceof TimedAddress address && address.getTiming() == null) {
      timingOfEncoders(resolved, like, channel).ifPresent(address::setTiming);
    }
    return new CodeRequest(timed, channel, limitsOfNewPager(resolved.system()));
  }

  /**
   * Of the timings that the encoders send, the one that works with most of them. Empty where the
   * default timing does as well.
   */
  private static Optional<ToneTiming> timingOfEncoders(
      ResolvedSystem resolved, Address like, Optional<Channel> channel) {
    CodeSpace space = CodeSpace.of(resolved.system(), like);
    List<PagerCode> sent =
        resolved.encodersOn(channel).stream()
            .flatMap(encoder -> firstSent(encoder, space, like, channel).stream())
            .toList();
    List<ToneTiming> timings = new ArrayList<>(List.of(BuiltInCatalog.defaultTiming()));
    resolved.system().charts().timings().stream()
        .filter(
            timing ->
                sent.stream()
                    .anyMatch(
                        code ->
                            CodeTimings.of(code).equals(Optional.of(ToneCharts.valueOf(timing)))))
        .forEach(timings::add);
    DecoderTolerances limits =
        limitsOfNewPager(resolved.system()).withGrid(ChannelPaths.vocoder(channel).grid());
    return timings.stream()
        .min(
            Comparator.comparingLong(
                timing ->
                    sent.stream()
                        .filter(
                            code ->
                                !CodeTimings.with(code, ToneCharts.valueOf(timing))
                                    .answers(DistinctPage.heard(channel, code), limits))
                        .count()))
        .filter(timing -> timing != BuiltInCatalog.defaultTiming());
  }

  /** What an encoder sends for the first code of a code space for which it has the tones. */
  private static Optional<PagerCode> firstSent(
      ConfiguredEncoder encoder, CodeSpace space, Address like, Optional<Channel> channel) {
    for (int index = 0;
        index < space.size() && ChannelGuards.meet(encoder.channel(), channel);
        index++) {
      Optional<PagerCode> sent =
          space
              .at(index)
              .filter(entry -> space.offers(entry.code()))
              .map(
                  entry ->
                      new PagedAddress("", like, channel, entry.text(), entry.code(), List.of()))
              .flatMap(
                  address ->
                      encoder
                          .keysFor(address)
                          .map(keys -> keys.sent().code())
                          .or(() -> encoder.mistimed(address)));
      if (sent.isPresent()) {
        return sent;
      }
    }
    return Optional.empty();
  }

  private static DecoderTolerances limitsOfNewPager(WholeSystem system) {
    PagingSystem root = system.root();
    DecoderTolerances usual = DecoderTolerances.DEFAULT;
    return new DecoderTolerances(
        Objects.requireNonNullElse(root.getTolerance(), usual.tolerance()),
        root.getToneShare() == null ? usual.toneShare() : root.getToneShare().percent() / 100,
        Objects.requireNonNullElse(root.getGapSlack(), usual.gapSlack()));
  }

  /** The pagers that are to hold the code; none for a pager that is yet to be added. */
  List<Pager> holders() {
    return holdersOf(like);
  }

  boolean hasAnalogMember() {
    return holders().stream().anyMatch(Pager::isAnalog);
  }

  /** What tells it from a request with the same address, channel and limits. */
  List<Boolean> hearing() {
    return List.of(hasAnalogMember(), holders().stream().anyMatch(Pager::isCarrierSquelch));
  }

  private static List<Pager> holdersOf(Address like) {
    return like.eContainer() instanceof Pager pager
        ? List.of(pager)
        : like.eContainer() instanceof Group group ? group.getMembers() : List.of();
  }
}
