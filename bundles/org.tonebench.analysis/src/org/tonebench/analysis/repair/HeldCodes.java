package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.FrequencyIndex;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;

/** The codes of a system, numbered with those of imports first and the latest last. */
final class HeldCodes {
  private final ResolvedSystem resolved;
  private final List<HeldCode> all = new ArrayList<>();
  private final Map<EObject, HeldCode> bySource = new HashMap<>();
  private final Map<String, List<HeldCode>> byName = new HashMap<>();
  private final FrequencyIndex<HeldCode> byFrequency;

  static HeldCodes of(ResolvedSystem resolved) {
    return resolved.once(HeldCodes.class, HeldCodes::new);
  }

  private HeldCodes(ResolvedSystem resolved) {
    this.resolved = resolved;
    Map<EObject, String> names = new LinkedHashMap<>();
    resolved.targets().stream()
        .flatMap(target -> target.addresses().stream())
        .forEach(address -> names.putIfAbsent(address.source(), address.name()));
    for (MonitoredAddress monitored : resolved.monitoredAddresses()) {
      names.putIfAbsent(monitored.source(), monitored.pager().getName());
    }
    List<EObject> sources = new ArrayList<>(names.keySet());
    sources.sort(
        Comparator.comparing(source -> WholeSystem.fileOf(source) == resolved.system().root()));
    for (EObject source : sources) {
      var code =
          new HeldCode(
              all.size(),
              names.getOrDefault(source, ""),
              source,
              new ArrayList<>(1),
              new ArrayList<>(1),
              new LinkedHashSet<>(2));
      all.add(code);
      bySource.put(source, code);
      byName.computeIfAbsent(code.name(), name -> new ArrayList<>(1)).add(code);
    }
    resolved.targets().stream()
        .flatMap(target -> target.addresses().stream())
        .forEach(address -> at(address.source()).pages().add(address));
    for (MonitoredAddress monitored : resolved.monitoredAddresses()) {
      at(monitored.source()).listeners().add(monitored);
      at(monitored.source()).pagers().add(monitored.pager());
    }
    byFrequency =
        new FrequencyIndex<>(all, code -> code.pages().stream().map(PagedAddress::channel));
  }

  ResolvedSystem resolved() {
    return resolved;
  }

  List<HeldCode> all() {
    return all;
  }

  /** Those that are paged on a channel's frequency. */
  List<HeldCode> on(Optional<Channel> channel) {
    return byFrequency.on(channel);
  }

  HeldCode get(int index) {
    return all.get(index);
  }

  /** The code that a paged or monitored address of this system comes from. */
  HeldCode at(EObject source) {
    return Objects.requireNonNull(bySource.get(source));
  }

  Optional<HeldCode> find(EObject source) {
    return Optional.ofNullable(bySource.get(source));
  }

  /** A pager's own codes, or a group's. */
  List<HeldCode> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The code here that stands where one of another reading of the system does. */
  Optional<HeldCode> twinOf(HeldCode code, HeldCodes other) {
    List<HeldCode> there = other.named(code.name());
    List<HeldCode> here = named(code.name());
    for (int at = 0; at < Math.min(there.size(), here.size()); at++) {
      if (there.get(at) == code) {
        return Optional.of(here.get(at));
      }
    }
    return Optional.empty();
  }
}
