package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.air.PagerCode;

/** How each pager, group and stack is paged at one point of the cut-over. */
final class DispatchTable {
  private record PageOnAir(List<PagerCode> codes, String tuning) {}

  private final MatchedVersions versions;

  /** The pages of each target, by what tells a dispatcher one from another. */
  private final Map<VersionPair<PagingTarget>, Map<PageOnAir, DispatchOrder.DispatchPage>> pages =
      new HashMap<>();

  private final Set<VersionPair<PagingTarget>> singly;

  /**
   * Lists a system's pages.
   *
   * @param singly the stacks that are not safe to send as one key-up
   */
  DispatchTable(
      MatchedVersions versions, StageSystem system, Set<VersionPair<PagingTarget>> singly) {
    this.versions = versions;
    this.singly = new HashSet<>(singly);
    for (SystemVersion version : SystemVersion.values()) {
      for (PagingTarget target : system.resolved().targets()) {
        system
            .originOf(target.name())
            .filter(origin -> origin.version() == version && !target.calls().isEmpty())
            .ifPresent(origin -> add(system, origin, target));
      }
    }
  }

  private void add(StageSystem system, StageSystem.TargetOrigin origin, PagingTarget target) {
    Map<String, String> keys = new LinkedHashMap<>();
    List<PagedAddress> calls = target.calls();
    for (ConfiguredEncoder encoder : system.resolved().encodersHeardBy(target)) {
      String name = system.encoderPair(encoder.name()).orElseThrow().name();
      encoder.keysFor(target).ifPresent(dial -> keys.put(name, dial));
    }
    if (target.kind() != PagingTarget.TargetKind.STACK) {
      calls =
          target.addresses().stream()
              .filter(
                  address ->
                      system.resolved().encodersOn(address.channel()).stream()
                          .anyMatch(encoder -> encoder.keysFor(address).isPresent()))
              .findFirst()
              .map(List::of)
              .orElse(calls);
    } else if (keys.isEmpty() && isDialled(origin)) {
      singly.add(origin.pair());
    }
    var page =
        new DispatchOrder.DispatchPage(
            calls.stream()
                .map(
                    target.kind() == PagingTarget.TargetKind.STACK
                        ? PagedAddress::name
                        : PagedAddress::text)
                .collect(Collectors.joining(", ")),
            target.channel(),
            keys);
    List<PagerCode> codes = calls.stream().map(PagedAddress::code).toList();
    Map<PageOnAir, DispatchOrder.DispatchPage> own =
        pages.computeIfAbsent(origin.pair(), key -> new LinkedHashMap<>());
    // One key-up may serve two channels, such as a new guard and the old pagers that need none.
    own.values().removeIf(other -> !keys.isEmpty() && other.keys().equals(keys));
    own.merge(
        new PageOnAir(codes, versions.bothStateChannels() ? page.tuning() : ""),
        page,
        (old, now) -> now.keys().isEmpty() ? old : now);
  }

  private boolean isDialled(StageSystem.TargetOrigin origin) {
    return Stream.of(SystemVersion.values())
        .allMatch(
            version ->
                origin.pair().in(version).isEmpty() || versions.hasEncoder(origin.pair(), version));
  }

  /** What dispatchers must be told to get here from an earlier table. */
  List<DispatchOrder> since(DispatchTable earlier) {
    List<DispatchOrder> orders = new ArrayList<>();
    for (VersionPair<PagingTarget> pair : versions.targets()) {
      if (meaning(pair).equals(earlier.meaning(pair))) {
        continue;
      }
      List<DispatchOrder.DispatchPage> now = List.copyOf(pagesOf(pair).values());
      DispatchOrder.DispatchAction action;
      if (singly.contains(pair)) {
        action = DispatchOrder.DispatchAction.SINGLY;
        now = List.of();
      } else if (now.size() > 1) {
        action = DispatchOrder.DispatchAction.BOTH;
      } else if (now.isEmpty()) {
        action = DispatchOrder.DispatchAction.STOP;
      } else {
        action =
            earlier.pagesOf(pair).isEmpty()
                ? DispatchOrder.DispatchAction.START
                : DispatchOrder.DispatchAction.ONLY;
      }
      orders.add(
          new DispatchOrder(
              pair.name(), pair.latest().label(), pair.latest().number().orElse(""), action, now));
    }
    return orders;
  }

  private Map<PageOnAir, DispatchOrder.DispatchPage> pagesOf(VersionPair<PagingTarget> pair) {
    return pages.getOrDefault(pair, Map.of());
  }

  private Object meaning(VersionPair<PagingTarget> pair) {
    return singly.contains(pair)
        ? DispatchOrder.DispatchAction.SINGLY
        : pagesOf(pair).entrySet().stream()
            .map(
                page ->
                    page.getValue().keys().isEmpty()
                        ? page.getKey()
                        : List.of(page.getKey().codes(), page.getValue().keys()))
            .collect(Collectors.toSet());
  }
}
