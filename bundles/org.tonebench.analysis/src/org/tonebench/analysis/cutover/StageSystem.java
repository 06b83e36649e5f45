package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.PagerCode;

/** A stage, or one of the two versions, with what each of its names stands for. */
final class StageSystem {
  /** Which pager, group or stack something in a stage is, and with which version's codes. */
  record TargetOrigin(VersionPair<PagingTarget> pair, SystemVersion version) {}

  /** A page that alerts a pager for which it is meant in neither version. */
  record StrayAlert(PagingTarget paged, TargetOrigin target, TargetOrigin pager) {
    List<Object> parties() {
      return List.of(target.pair(), pager.pair());
    }
  }

  /** A pager that no page for one of its own targets alerts. */
  record MissedPager(VersionPair<PagingTarget> target, TargetOrigin pager, boolean isSent) {}

  private record HeardCall(
      PagingTarget target, TargetOrigin origin, boolean isDialled, List<TargetOrigin> woken) {}

  private final List<HeardCall> heardCalls = new ArrayList<>();
  private final MatchedVersions versions;
  private final ResolvedSystem resolved;
  private final Map<String, TargetOrigin> origins;
  private final Map<String, VersionPair<ConfiguredEncoder>> encoders;

  StageSystem(
      MatchedVersions versions,
      ResolvedSystem resolved,
      Map<String, TargetOrigin> origins,
      Map<String, VersionPair<ConfiguredEncoder>> encoders) {
    this.versions = versions;
    this.resolved = resolved;
    this.origins = origins;
    this.encoders = encoders;
  }

  static StageSystem of(MatchedVersions versions, SystemVersion version) {
    Map<String, TargetOrigin> origins = new HashMap<>();
    versions
        .namesIn(version)
        .forEach((name, pair) -> origins.put(name, new TargetOrigin(pair, version)));
    Map<String, VersionPair<ConfiguredEncoder>> encoders = new HashMap<>();
    versions
        .encoders()
        .forEach(pair -> pair.in(version).ifPresent(encoder -> encoders.put(encoder.name(), pair)));
    return new StageSystem(versions, versions.system(version), origins, encoders);
  }

  ResolvedSystem resolved() {
    return resolved;
  }

  /** A call that radios share with no group declared is known only by its name. */
  Optional<TargetOrigin> originOf(String name) {
    return Optional.ofNullable(origins.get(name))
        .or(
            () ->
                Stream.of(SystemVersion.NEW, SystemVersion.OLD)
                    .flatMap(
                        version ->
                            Stream.ofNullable(
                                    versions
                                        .namesIn(version)
                                        .get(name.replace(StageModel.OLD_SUFFIX, "")))
                                .map(pair -> new TargetOrigin(pair, version)))
                    .findFirst());
  }

  Optional<VersionPair<ConfiguredEncoder>> encoderPair(String name) {
    return Optional.ofNullable(encoders.get(name));
  }

  Optional<ConfiguredEncoder> encoder(VersionPair<ConfiguredEncoder> pair) {
    return resolved.encoders().stream()
        .filter(encoder -> encoders.get(encoder.name()) == pair)
        .findFirst();
  }

  List<StrayAlert> strayAlerts() {
    Map<List<Object>, StrayAlert> found = new LinkedHashMap<>();
    for (HeardCall call : heardCalls()) {
      TargetOrigin target = call.origin();
      call.woken().stream()
          .filter(pager -> !versions.meantBy(target.pair()).contains(pager.pair()))
          .forEach(
              pager ->
                  found.putIfAbsent(
                      List.of(target, pager), new StrayAlert(call.target(), target, pager)));
    }
    return List.copyOf(found.values());
  }

  /** What no encoder sends in its own version is taken to be paged by other means. */
  List<MissedPager> missedPagers() {
    Map<VersionPair<PagingTarget>, Set<TargetOrigin>> alerted = new HashMap<>();
    Set<String> sent = new HashSet<>();
    for (HeardCall call : heardCalls()) {
      if (call.isDialled() || !needsEncoder(call.origin())) {
        sent.add(call.target().name());
        alerted.computeIfAbsent(call.origin().pair(), key -> new HashSet<>()).addAll(call.woken());
      }
    }
    List<MissedPager> missed = new ArrayList<>();
    for (PagingTarget target : resolved.targets()) {
      Optional<TargetOrigin> origin =
          originOf(target.name()).filter(any -> !target.addresses().isEmpty());
      for (Pager member : origin.isPresent() ? target.pagers() : List.<Pager>of()) {
        VersionPair<PagingTarget> pair = origin.orElseThrow().pair();
        originOf(member.getName())
            .filter(pager -> !alerted.getOrDefault(pair, Set.of()).contains(pager))
            // A new call on a pager that nobody visits is in use only once the work is done.
            .filter(pager -> pair.old().isPresent() || versions.visits().containsKey(pager.pair()))
            .ifPresent(
                pager -> missed.add(new MissedPager(pair, pager, sent.contains(target.name()))));
      }
    }
    return missed;
  }

  /** A target that keeps its code is there once, and needs an encoder only if it always has one. */
  private boolean needsEncoder(TargetOrigin target) {
    return versions.hasEncoder(target.pair(), target.version())
        && (!keepsItsCodes(target.pair())
            || Stream.of(SystemVersion.values())
                .allMatch(version -> versions.hasEncoder(target.pair(), version)));
  }

  private static boolean keepsItsCodes(VersionPair<PagingTarget> pair) {
    return pair.isInBoth()
        && pair.versions()
                .map(target -> target.addresses().stream().map(PagedAddress::code).toList())
                .distinct()
                .count()
            == 1;
  }

  /** Each address as it is written, and as each encoder's own transmitter sends it. */
  private List<HeardCall> heardCalls() {
    if (heardCalls.isEmpty()) {
      for (PagingTarget target : resolved.targets()) {
        originOf(target.name())
            .ifPresent(
                origin -> target.addresses().forEach(address -> addCalls(target, origin, address)));
      }
    }
    return heardCalls;
  }

  private void addCalls(PagingTarget target, TargetOrigin origin, PagedAddress address) {
    List<TargetOrigin> asWritten = woken(address.channel(), address.code());
    heardCalls.add(new HeardCall(target, origin, false, asWritten));
    for (ConfiguredEncoder encoder : resolved.encodersOn(address.channel())) {
      encoder
          .keysFor(address)
          .map(keys -> keys.sent().code())
          .map(
              sent ->
                  sent.equals(address.code()) && encoder.channel().equals(address.channel())
                      ? asWritten
                      : woken(encoder.channel(), sent))
          .ifPresent(woken -> heardCalls.add(new HeardCall(target, origin, true, woken)));
    }
  }

  private List<TargetOrigin> woken(Optional<Channel> channel, PagerCode code) {
    return PagerPopulation.names(
            resolved.pagerPopulation().answering(channel, DistinctPage.heard(channel, code)))
        .stream()
        .flatMap(name -> originOf(name).stream())
        .toList();
  }
}
