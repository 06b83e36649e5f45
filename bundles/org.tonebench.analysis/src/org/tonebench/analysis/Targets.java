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
import org.tonebench.devices.Destination;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.Watch;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;

/** Lists what can be paged in a system. */
final class Targets {
  private final WholeSystem system;
  private final Listeners listeners;
  private final Map<EObject, Target> declared = new HashMap<>();
  private final List<Target> all = new ArrayList<>();

  private Targets(WholeSystem system, Listeners listeners) {
    this.system = system;
    this.listeners = listeners;
  }

  static List<Target> of(WholeSystem system, Listeners listeners) {
    var targets = new Targets(system, listeners);
    system.all(PagingSystem::getPagers).forEach(targets::addPager);
    system.all(PagingSystem::getGroups).forEach(targets::addGroup);
    targets.addGroupsOfRadios();
    system.all(PagingSystem::getStacks).forEach(targets::addStack);
    return Collections.unmodifiableList(targets.all);
  }

  private void addPager(Pager pager) {
    List<Destination> addresses =
        listeners.watchesOf(pager).stream()
            .filter(watch -> watch.group().isEmpty())
            .map(watch -> destination(pager.getName(), List.of(watch)))
            .toList();
    add(Target.Kind.PAGER, pager, addresses, List.of(pager));
  }

  private void addGroup(Group group) {
    List<Pager> members =
        group.getMembers().stream().filter(WholeSystem::isLinked).distinct().toList();
    List<Destination> addresses = new ArrayList<>();
    for (Address address : group.getAddresses()) {
      List<Watch> watches =
          members.stream()
              .flatMap(member -> listeners.watchesOf(member).stream())
              .filter(watch -> watch.source() == address)
              .toList();
      listeners
          .ofGroup(address)
          .ifPresent(
              resolved ->
                  addresses.add(
                      new Destination(
                          group.getName(),
                          address,
                          system.channelOf(group),
                          resolved.text(),
                          resolved.code(),
                          watches)));
    }
    add(Target.Kind.GROUP, group, addresses, members);
  }

  /** Radios can share a call by their programming alone, with no group declared. */
  private void addGroupsOfRadios() {
    Set<String> taken = all.stream().map(Target::name).collect(Collectors.toSet());
    Map<String, List<Watch>> shared = new LinkedHashMap<>();
    for (Receiver receiver : listeners.receivers().values()) {
      for (Watch watch : receiver.watches()) {
        watch
            .group()
            .filter(name -> !taken.contains(name))
            .ifPresent(name -> shared.computeIfAbsent(name, key -> new ArrayList<>()).add(watch));
      }
    }
    shared.forEach(
        (name, watches) ->
            all.add(
                new Target(
                    Target.Kind.GROUP,
                    name,
                    "",
                    watches.get(0).source(),
                    List.of(destination(name, watches)),
                    List.of(),
                    Duration.ZERO,
                    watches.stream().map(Watch::pager).distinct().toList())));
  }

  private void addStack(Stack stack) {
    List<Target> entries =
        stack.getEntries().stream()
            .map(entry -> declared.get(entry.getCallee()))
            .filter(Objects::nonNull)
            .toList();
    all.add(
        new Target(
            Target.Kind.STACK,
            stack.getName(),
            "",
            stack,
            List.of(),
            entries,
            Objects.requireNonNullElse(stack.getGap(), Target.DEFAULT_GAP),
            entries.stream().flatMap(entry -> entry.pagers().stream()).distinct().toList()));
  }

  private void add(
      Target.Kind kind, Callee callee, List<Destination> addresses, List<Pager> pagers) {
    var target =
        new Target(
            kind,
            callee.getName(),
            Objects.requireNonNullElse(callee.getLabel(), ""),
            callee,
            addresses,
            List.of(),
            Duration.ZERO,
            pagers);
    declared.put(callee, target);
    all.add(target);
  }

  private static Destination destination(String name, List<Watch> watches) {
    Watch first = watches.get(0);
    return new Destination(
        name, first.source(), first.channel(), first.text(), first.code(), watches);
  }
}
