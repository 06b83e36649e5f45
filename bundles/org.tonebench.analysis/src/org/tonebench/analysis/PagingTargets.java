package org.tonebench.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;

/** Lists what can be paged in a system. */
final class PagingTargets {
  private final WholeSystem system;
  private final MonitoredAddresses monitoring;
  private final Map<EObject, PagingTarget> declared = new HashMap<>();
  private final List<PagingTarget> all = new ArrayList<>();

  private PagingTargets(WholeSystem system, MonitoredAddresses monitoring) {
    this.system = system;
    this.monitoring = monitoring;
  }

  static List<PagingTarget> of(WholeSystem system, MonitoredAddresses monitoring) {
    var targets = new PagingTargets(system, monitoring);
    monitoring.forEachPager(targets::addPager);
    system.all(PagingSystem::getGroups).forEach(targets::addGroup);
    targets.addGroupsOfRadios();
    system.all(PagingSystem::getStacks).forEach(targets::addStack);
    return Collections.unmodifiableList(targets.all);
  }

  private void addPager(Pager pager, List<MonitoredAddress> held) {
    List<PagedAddress> addresses = new ArrayList<>(1);
    List<String> groups = new ArrayList<>(0);
    for (MonitoredAddress monitored : held) {
      if (monitored.group().isEmpty()) {
        addresses.add(pagedAddress(pager.getName(), List.of(monitored)));
      } else {
        groups.add(monitored.group().get());
      }
    }
    add(
        PagingTarget.TargetKind.PAGER,
        pager,
        List.copyOf(addresses),
        List.of(pager),
        groups.isEmpty() ? List.of() : groups.stream().distinct().toList());
  }

  private void addGroup(Group group) {
    List<Pager> members =
        group.getMembers().stream().filter(WholeSystem::isLinked).distinct().toList();
    List<PagedAddress> addresses = new ArrayList<>();
    for (Address address : group.getAddresses()) {
      List<MonitoredAddress> monitoredAddresses =
          members.stream()
              .flatMap(member -> monitoring.addressesOf(member).stream())
              .filter(monitored -> monitored.source() == address)
              .toList();
      monitoring
          .ofGroup(address)
          .ifPresent(
              resolved ->
                  addresses.add(
                      new PagedAddress(
                          group.getName(),
                          address,
                          system.channelOf(group),
                          resolved.text(),
                          resolved.code(),
                          monitoredAddresses)));
    }
    add(PagingTarget.TargetKind.GROUP, group, addresses, members, List.of());
  }

  /** Radios can share a call by their programming alone, with no group declared. */
  private void addGroupsOfRadios() {
    if (monitoring.receivers().isEmpty()) {
      return;
    }
    Set<String> taken = all.stream().map(PagingTarget::name).collect(Collectors.toSet());
    Map<String, List<MonitoredAddress>> shared = new LinkedHashMap<>();
    for (ProgrammedReceiver receiver : monitoring.receivers().values()) {
      for (MonitoredAddress monitored : receiver.monitoredAddresses()) {
        monitored
            .group()
            .filter(name -> !taken.contains(name))
            .ifPresent(
                name -> shared.computeIfAbsent(name, key -> new ArrayList<>()).add(monitored));
      }
    }
    shared.forEach(
        (name, monitoredAddresses) ->
            all.add(
                new PagingTarget(
                    PagingTarget.TargetKind.GROUP,
                    name,
                    "",
                    monitoredAddresses.get(0).source(),
                    List.of(pagedAddress(name, monitoredAddresses)),
                    List.of(),
                    Duration.ZERO,
                    monitoredAddresses.stream().map(MonitoredAddress::pager).distinct().toList(),
                    List.of())));
  }

  private void addStack(Stack stack) {
    if (declared.isEmpty()) {
      all.stream()
          .filter(target -> target.source() instanceof Callee)
          .forEach(target -> declared.putIfAbsent(target.source(), target));
    }
    List<PagingTarget> entries =
        stack.getEntries().stream()
            .map(entry -> declared.get(entry.getCallee()))
            .filter(Objects::nonNull)
            .toList();
    all.add(
        new PagingTarget(
            PagingTarget.TargetKind.STACK,
            stack.getName(),
            "",
            stack,
            List.of(),
            entries,
            Objects.requireNonNullElse(stack.getGap(), PagingTarget.DEFAULT_GAP),
            entries.stream().flatMap(entry -> entry.pagers().stream()).distinct().toList(),
            List.of()));
  }

  private void add(
      PagingTarget.TargetKind kind,
      Callee callee,
      List<PagedAddress> addresses,
      List<Pager> pagers,
      List<String> groups) {
    var target =
        new PagingTarget(
            kind,
            callee.getName(),
            Objects.requireNonNullElse(callee.getLabel(), ""),
            callee,
            addresses,
            List.of(),
            Duration.ZERO,
            pagers,
            groups);
    all.add(target);
  }

  private static PagedAddress pagedAddress(String name, List<MonitoredAddress> monitoredAddresses) {
    MonitoredAddress first = monitoredAddresses.get(0);
    return new PagedAddress(
        name, first.source(), first.channel(), first.text(), first.code(), monitoredAddresses);
  }
}
