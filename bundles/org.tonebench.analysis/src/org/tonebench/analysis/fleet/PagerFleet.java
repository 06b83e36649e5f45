package org.tonebench.analysis.fleet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Guard;

/** What every pager of a system holds. Lists, sheets, labels and checks all ask here. */
public final class PagerFleet {
  private static final int MOST_SEPARATE_SHEETS = 8;

  private final ResolvedSystem resolved;
  private final Map<Pager, PagerProgram> programs = new LinkedHashMap<>();
  private final long size;

  /** Channels that differ only in name take one place in a pager. */
  private record ChannelTuning(Optional<Object> carrier, Optional<Guard> guard) {}

  private PagerFleet(ResolvedSystem resolved) {
    this.resolved = resolved;
    Map<Pager, List<MonitoredAddress>> byPager =
        resolved.monitoredAddresses().stream()
            .collect(Collectors.groupingBy(MonitoredAddress::pager));
    for (Pager pager : resolved.system().all(PagingSystem::getPagers)) {
      programs.put(pager, program(pager, byPager.getOrDefault(pager, List.of())));
    }
    size = WholeSystem.countOf(programs.keySet());
  }

  public static PagerFleet of(ResolvedSystem resolved) {
    return resolved.once(PagerFleet.class, PagerFleet::new);
  }

  /** One for each pager, in the order written. */
  public List<PagerProgram> programs() {
    return List.copyOf(programs.values());
  }

  public PagerProgram programOf(Pager pager) {
    return Objects.requireNonNull(programs.get(pager), pager.getName());
  }

  /** Empty for a group or a stack. */
  public Optional<PagerProgram> programOf(PagingTarget target) {
    return target.kind() == PagingTarget.TargetKind.PAGER && target.source() instanceof Pager pager
        ? Optional.of(programOf(pager))
        : Optional.empty();
  }

  /** What is known of a target beyond its addresses, as in "serial A1001" and "number 40". */
  public List<String> particularsOf(PagingTarget target) {
    return programOf(target)
        .map(PagerProgram::particulars)
        .orElseGet(
            () ->
                Stream.concat(
                        target.number().map(number -> "number " + number).stream(),
                        Stream.of("locked")
                            .filter(
                                any ->
                                    target.source() instanceof Callee callee && callee.isLocked()))
                    .toList());
  }

  /** How many pagers there are, with each {@code count}. */
  public long size() {
    return size;
  }

  /** A pager's name for a list of who alerts, as in "Rescue (18)" where it stands for several. */
  public static String counted(Pager pager) {
    int count = WholeSystem.countOf(pager);
    return pager.getName() + (count > 1 ? " (" + count + ")" : "");
  }

  /** The pagers in lots, each of one model and with the same programming. */
  public List<List<PagerProgram>> alike() {
    return lots(programs(), this::programmingOf);
  }

  /**
   * Some pagers in the lots that share a programming sheet. Those that are alike share one. So do
   * many that differ only in their own codes, which the sheet then lists.
   */
  public List<List<PagerProgram>> sheetsFor(List<PagerProgram> pagers) {
    List<List<PagerProgram>> sheets = new ArrayList<>();
    for (List<PagerProgram> similar :
        lots(
            pagers,
            program -> programming(program, own -> List.of(own.code().format(), own.lengths())))) {
      List<List<PagerProgram>> alike =
          lots(similar, program -> programming(program, HeldAddress::code));
      sheets.addAll(alike.size() > MOST_SEPARATE_SHEETS ? List.of(similar) : alike);
    }
    return sheets;
  }

  /** A value that is equal for two pagers exactly when they are programmed alike. */
  public Object programmingOf(PagerProgram program) {
    // A make's further settings are on its own sheet.
    return List.of(
        programming(program, HeldAddress::code),
        Optional.ofNullable(resolved.receivers().get(program.pager()))
            .map(ProgrammedReceiver::sheet));
  }

  private static List<List<PagerProgram>> lots(
      List<PagerProgram> all, Function<PagerProgram, Object> key) {
    return List.copyOf(
        all.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private Object programming(PagerProgram program, Function<HeldAddress, Object> ofOwn) {
    Pager pager = program.pager();
    List<Object> values =
        new ArrayList<>(List.of(program.modelTitle(), pager.isAnalog(), pager.isCarrierSquelch()));
    for (HeldChannel channel : program.channels()) {
      values.add(
          List.of(channel.name(), channel.frequency(), channel.bandwidth(), channel.guard()));
      for (HeldAddress address : channel.addresses()) {
        values.add(
            address
                .group()
                .<Object>map(group -> List.of(group.name(), address.code()))
                .orElseGet(() -> ofOwn.apply(address)));
      }
    }

    return values;
  }

  private PagerProgram program(Pager pager, List<MonitoredAddress> monitored) {
    Map<ChannelTuning, Optional<Channel>> channels = new LinkedHashMap<>();
    Map<ChannelTuning, List<MonitoredAddress>> held = new HashMap<>();
    // A radio that takes no addresses is on the channels of its slots, whatever it names.
    boolean slotted =
        MakeRegistry.of(pager).filter(make -> make.exampleAddress().isEmpty()).isPresent();
    for (Channel named : slotted ? List.<Channel>of() : resolved.system().channelsOf(pager)) {
      channels.putIfAbsent(tuning(pager, Optional.of(named)), Optional.of(named));
    }
    for (MonitoredAddress address : monitored) {
      ChannelTuning tuning = tuning(pager, address.channel());
      channels.putIfAbsent(tuning, address.channel());
      held.computeIfAbsent(tuning, key -> new ArrayList<>()).add(address);
    }
    List<HeldChannel> all = new ArrayList<>();
    channels.forEach(
        (tuning, channel) -> {
          List<MonitoredAddress> there = held.getOrDefault(tuning, List.of());
          boolean guarded = there.isEmpty() || there.stream().anyMatch(this::waitsForGuard);
          all.add(
              new HeldChannel(
                  channel,
                  tuning.guard().filter(guard -> guarded),
                  there.stream().map(this::held).distinct().toList()));
        });
    return new PagerProgram(pager, List.copyOf(all));
  }

  private static ChannelTuning tuning(Pager pager, Optional<Channel> channel) {
    return new ChannelTuning(
        ChannelGuards.carrier(channel),
        pager.isCarrierSquelch() ? Optional.empty() : ChannelGuards.of(channel));
  }

  /** Data goes out with no guard, and a radio of a named make may be set to do without one. */
  private boolean waitsForGuard(MonitoredAddress address) {
    return ChannelGuards.sentOn(address.channel(), address.code()).isPresent()
        && !(resolved.receivers().containsKey(address.pager())
            && address.answers(DistinctPage.heard(Optional.empty(), address.code())));
  }

  private HeldAddress held(MonitoredAddress address) {
    return new HeldAddress(
        address.text(), address.code(), address.source(), address.group().flatMap(resolved::find));
  }
}
