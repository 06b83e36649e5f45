package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final Map<Pager, List<MonitoredAddress>> byPager = new LinkedHashMap<>();
  private final Map<Address, AddressResolution.Resolved> groupAddresses = new HashMap<>();
  private final Map<Pager, ProgrammedReceiver> receivers = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<MonitoredAddress> monitoredAddresses;

  MonitoredAddresses(WholeSystem system) {
    this.system = system;
    for (Pager pager : system.all(PagingSystem::getPagers)) {
      List<MonitoredAddress> own = new ArrayList<>(1);
      for (Address address : pager.getAddresses()) {
        resolve(address)
            .ifPresent(
                resolved ->
                    own.add(
                        monitored(
                            pager, system.channelOf(pager), address, resolved, Optional.empty())));
      }
      byPager.put(pager, own);
    }
    system.all(PagingSystem::getGroups).forEach(this::addGroup);
    byPager.replaceAll(
        (pager, plain) ->
            MakeRegistry.of(pager).map(device -> program(device, pager, plain)).orElse(plain));
    monitoredAddresses = byPager.values().stream().flatMap(List::stream).toList();
  }

  List<MonitoredAddress> monitoredAddresses() {
    return monitoredAddresses;
  }

  List<MonitoredAddress> addressesOf(Pager pager) {
    return byPager.getOrDefault(pager, List.of());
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
    AddressResolution resolution = CodeResolver.resolve(address);
    if (resolution instanceof AddressResolution.Faulty faulty) {
      findings.add(faulty.finding());
    }
    return resolution instanceof AddressResolution.Resolved resolved
        ? Optional.of(resolved)
        : Optional.empty();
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
