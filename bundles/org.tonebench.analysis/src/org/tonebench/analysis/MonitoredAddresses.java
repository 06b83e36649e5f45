package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.tonebench.analysis.pagers.PlainPagerRule;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverMake;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.TextMemo;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.PagerCode;

/** Works out what every pager listens for. */
final class MonitoredAddresses {
  private final WholeSystem system;
  private final List<Pager> pagers;

  /** For each of the pagers, in their order. */
  private final List<List<MonitoredAddress>> held = new ArrayList<>();

  /** The same lists, made only where there are groups. */
  private final Map<Pager, List<MonitoredAddress>> byPager = new HashMap<>();

  private final Map<Address, AddressResolution.Resolved> groupAddresses = new HashMap<>();
  private final Map<Pager, ProgrammedReceiver> receivers = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<MonitoredAddress> monitoredAddresses;

  private record KeptCode(Optional<AddressResolution.Resolved> code) {}

  MonitoredAddresses(WholeSystem system) {
    this.system = system;
    pagers = system.all(PagingSystem::getPagers);
    List<Group> groups = system.all(PagingSystem::getGroups);
    for (Pager pager : pagers) {
      List<MonitoredAddress> own = new ArrayList<>(1);
      for (Address address : pager.getAddresses()) {
        resolve(address)
            .ifPresent(
                resolved ->
                    own.add(
                        monitored(
                            pager, system.channelOf(pager), address, resolved, Optional.empty())));
      }
      held.add(own);
      if (!groups.isEmpty()) {
        byPager.put(pager, own);
      }
    }
    groups.forEach(this::addGroup);
    List<MonitoredAddress> all = new ArrayList<>(pagers.size());
    for (int at = 0; at < pagers.size(); at++) {
      Pager pager = pagers.get(at);
      Optional<ReceiverMake> make = MakeRegistry.of(pager);
      if (make.isPresent()) {
        held.set(at, program(make.get(), pager, held.get(at)));
        byPager.replace(pager, held.get(at));
      }
      held.get(at).forEach(all::add);
    }
    monitoredAddresses = Collections.unmodifiableList(all);
  }

  /** Each pager with its addresses, in the order written. */
  void forEachPager(BiConsumer<Pager, List<MonitoredAddress>> action) {
    for (int at = 0; at < pagers.size(); at++) {
      action.accept(pagers.get(at), held.get(at));
    }
  }

  List<MonitoredAddress> monitoredAddresses() {
    return monitoredAddresses;
  }

  /** Those of a group's member. */
  List<MonitoredAddress> addressesOf(Pager member) {
    return byPager.getOrDefault(member, List.of());
  }

  Optional<AddressResolution.Resolved> ofGroup(Address address) {
    return Optional.ofNullable(groupAddresses.get(address));
  }

  Map<Pager, ProgrammedReceiver> receivers() {
    return Collections.unmodifiableMap(receivers);
  }

  List<Finding> findings() {
    return findings;
  }

  private void addGroup(Group group) {
    for (Address address : group.getAddresses()) {
      resolve(address)
          .ifPresent(
              resolved -> {
                groupAddresses.put(address, resolved);
                group.getMembers().stream()
                    .filter(byPager::containsKey)
                    .distinct()
                    .forEach(
                        member ->
                            addressesOf(member)
                                .add(
                                    monitored(
                                        member,
                                        system.channelOf(group),
                                        address,
                                        resolved,
                                        Optional.of(group.getName()))));
              });
    }
  }

  private List<MonitoredAddress> program(
      ReceiverMake device, Pager pager, List<MonitoredAddress> plain) {
    ProgrammedReceiver receiver = device.program(pager, plain, system);
    receivers.put(pager, receiver);
    findings.addAll(receiver.findings());
    return receiver.monitoredAddresses();
  }

  private Optional<AddressResolution.Resolved> resolve(Address address) {
    Optional<AddressResolution.Resolved> kept =
        TextMemo.of(address)
            .once(
                KeptCode.class,
                () ->
                    new KeptCode(
                        CodeResolver.resolve(address) instanceof AddressResolution.Resolved code
                            ? Optional.of(code)
                            : Optional.empty()))
            .code();
    // A fault names its element, so it cannot be kept for the next version.
    if (kept.isEmpty()
        && CodeResolver.resolve(address) instanceof AddressResolution.Faulty faulty) {
      findings.add(faulty.finding());
    }
    return kept;
  }

  private MonitoredAddress monitored(
      Pager pager,
      Optional<Channel> channel,
      Address address,
      AddressResolution.Resolved resolved,
      Optional<String> group) {
    PagerCode code = resolved.code();
    var rule = PlainPagerRule.of(pager, channel, code);
    DecoderTolerances limits =
        system.tolerancesOf(pager).withGrid(ChannelPaths.gridOf(pager, channel));
    return new MonitoredAddress(
        pager, channel, address, resolved.text(), code, group, limits, rule);
  }
}
