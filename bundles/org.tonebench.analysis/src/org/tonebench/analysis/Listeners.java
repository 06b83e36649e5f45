package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.Devices;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.ReceiverDevice;
import org.tonebench.devices.Watch;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.resolve.Codes;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Code;

/** Works out what every pager listens for. */
final class Listeners {
  private final WholeSystem system;
  private final Map<Pager, List<Watch>> byPager = new LinkedHashMap<>();
  private final Map<Address, Resolution.Resolved> groupAddresses = new HashMap<>();
  private final Map<Pager, Receiver> receivers = new LinkedHashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Watch> watches;

  Listeners(WholeSystem system) {
    this.system = system;
    for (Pager pager : system.all(PagingSystem::getPagers)) {
      List<Watch> own = new ArrayList<>(1);
      for (Address address : pager.getAddresses()) {
        resolve(address)
            .ifPresent(
                resolved ->
                    own.add(
                        watch(
                            pager, system.channelOf(pager), address, resolved, Optional.empty())));
      }
      byPager.put(pager, own);
    }
    system.all(PagingSystem::getGroups).forEach(this::addGroup);
    byPager.replaceAll(
        (pager, plain) ->
            Devices.of(pager).map(device -> program(device, pager, plain)).orElse(plain));
    watches = byPager.values().stream().flatMap(List::stream).toList();
  }

  List<Watch> watches() {
    return watches;
  }

  List<Watch> watchesOf(Pager pager) {
    return byPager.getOrDefault(pager, List.of());
  }

  Optional<Resolution.Resolved> ofGroup(Address address) {
    return Optional.ofNullable(groupAddresses.get(address));
  }

  Map<Pager, Receiver> receivers() {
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
                            watchesOf(member)
                                .add(
                                    watch(
                                        member,
                                        system.channelOf(group),
                                        address,
                                        resolved,
                                        Optional.of(group.getName()))));
              });
    }
  }

  private List<Watch> program(ReceiverDevice device, Pager pager, List<Watch> plain) {
    Receiver receiver = device.program(pager, plain, system);
    receivers.put(pager, receiver);
    findings.addAll(receiver.findings());
    return receiver.watches();
  }

  private Optional<Resolution.Resolved> resolve(Address address) {
    Resolution resolution = Codes.resolve(address);
    if (resolution instanceof Resolution.Faulty faulty) {
      findings.add(faulty.finding());
    }
    return resolution instanceof Resolution.Resolved resolved
        ? Optional.of(resolved)
        : Optional.empty();
  }

  private Watch watch(
      Pager pager,
      Optional<Channel> channel,
      Address address,
      Resolution.Resolved resolved,
      Optional<String> group) {
    Code code = resolved.code();
    var rule = PlainRule.on(channel, code);
    return new Watch(
        pager, channel, address, resolved.text(), code, group, system.acceptanceOf(pager), rule);
  }
}
