package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/** Two versions of a system, with what is the same thing in both, and the pagers to visit. */
final class MatchedVersions {
  private final ResolvedSystem old;
  private final ResolvedSystem now;
  private final boolean bothStateChannels;
  private final List<VersionPair<PagingTarget>> targets = new ArrayList<>();
  private final List<VersionPair<ConfiguredEncoder>> encoders;
  private final Map<SystemVersion, Map<String, VersionPair<PagingTarget>>> byName = new HashMap<>();
  private final Map<VersionPair<PagingTarget>, PagerVisit> visits = new LinkedHashMap<>();
  private final Map<VersionPair<PagingTarget>, Set<VersionPair<PagingTarget>>> meant =
      new HashMap<>();

  /** A pager that was renamed is known by its serial number, or by its name less any alias. */
  MatchedVersions(ResolvedSystem old, ResolvedSystem now) {
    this.old = old;
    this.now = now;
    bothStateChannels =
        Stream.of(old, now)
            .noneMatch(system -> system.system().all(PagingSystem::getChannels).isEmpty());
    for (PagingTarget.TargetKind kind : PagingTarget.TargetKind.values()) {
      targets.addAll(
          VersionPair.match(
              old.targets(kind),
              now.targets(kind),
              PagingTarget::name,
              List.of(PagingTarget::name, MatchedVersions::serial, MatchedVersions::plainName)));
    }
    encoders =
        VersionPair.match(
            old.encoders(),
            now.encoders(),
            ConfiguredEncoder::name,
            List.of(ConfiguredEncoder::name, encoder -> declared(encoder.declaration())));
    for (VersionPair<PagingTarget> pair : targets) {
      for (SystemVersion version : SystemVersion.values()) {
        pair.in(version).ifPresent(target -> namesIn(version).put(target.name(), pair));
      }
      if (pair.latest().kind() == PagingTarget.TargetKind.PAGER) {
        visit(pair).ifPresent(visit -> visits.put(pair, visit));
      }
    }
  }

  ResolvedSystem system(SystemVersion version) {
    return version == SystemVersion.OLD ? old : now;
  }

  /** Pagers, then groups, then stacks. */
  List<VersionPair<PagingTarget>> targets() {
    return targets;
  }

  List<VersionPair<ConfiguredEncoder>> encoders() {
    return encoders;
  }

  Map<VersionPair<PagingTarget>, PagerVisit> visits() {
    return visits;
  }

  /** The pagers, groups and stacks by their names in one version. */
  Map<String, VersionPair<PagingTarget>> namesIn(SystemVersion version) {
    return byName.computeIfAbsent(version, key -> new HashMap<>());
  }

  /** The pagers that a target alerts on purpose in one version. */
  Stream<VersionPair<PagingTarget>> pagersOf(
      VersionPair<PagingTarget> target, SystemVersion version) {
    return target.in(version).stream()
        .flatMap(known -> known.pagers().stream())
        .flatMap(pager -> Stream.ofNullable(namesIn(version).get(pager.getName())));
  }

  /** The same in either version. To alert one of these is no false alert. */
  Set<VersionPair<PagingTarget>> meantBy(VersionPair<PagingTarget> target) {
    return meant.computeIfAbsent(
        target,
        key ->
            Stream.of(SystemVersion.values())
                .flatMap(version -> pagersOf(target, version))
                .collect(Collectors.toSet()));
  }

  /** Whether any encoder of a version has keys for a target. */
  boolean hasEncoder(VersionPair<PagingTarget> pair, SystemVersion version) {
    return pair.in(version).stream()
        .anyMatch(
            target ->
                system(version).encoders().stream()
                    .anyMatch(encoder -> encoder.keysFor(target).isPresent()));
  }

  /** The new version's channel that a receiver could not tell from an old one. */
  Optional<Channel> successorOf(Channel channel) {
    return now.system().all(PagingSystem::getChannels).stream()
        .filter(
            other ->
                Objects.equals(other.getFrequency(), channel.getFrequency())
                    && ChannelGuards.of(Optional.of(other))
                        .equals(ChannelGuards.of(Optional.of(channel))))
        .min(
            Comparator.comparing((Channel other) -> !other.getName().equals(channel.getName()))
                .thenComparing(other -> !declared(other).equals(declared(channel))));
  }

  /** The old channel whose radio path a new one has until that is changed: one on its frequency. */
  Optional<Channel> pathBefore(Channel channel) {
    return old.system().all(PagingSystem::getChannels).stream()
        .filter(other -> Objects.equals(other.getFrequency(), channel.getFrequency()))
        .min(Comparator.comparing(other -> !successorOf(other).equals(Optional.of(channel))));
  }

  /** Where a version states no channel, it is taken to be on the other's. */
  boolean bothStateChannels() {
    return bothStateChannels;
  }

  private static String serial(PagingTarget target) {
    return target.source() instanceof Pager pager
        ? Objects.toString(pager.getSerialNumber(), "")
        : "";
  }

  /** A call that radios share has no declaration, and is known by its tones. */
  private static String plainName(PagingTarget target) {
    return target.source() instanceof Pageable
        ? declared(target.source())
        : target.calls().stream().map(call -> call.code().text()).collect(Collectors.joining());
  }

  private static String declared(EObject element) {
    return QualifiedNames.declaredName(element).orElse("");
  }

  private Optional<PagerVisit> visit(VersionPair<PagingTarget> pair) {
    Optional<PagerProgram> before = pair.old().flatMap(PagerFleet.of(old)::programOf);
    Optional<PagerProgram> after = pair.now().flatMap(PagerFleet.of(now)::programOf);
    Optional<PagerVisit.VisitAction> action =
        before.isPresent() && after.isPresent()
            ? action(before.get(), after.get())
            : Optional.of(
                after.isPresent() ? PagerVisit.VisitAction.ISSUE : PagerVisit.VisitAction.WITHDRAW);
    return action.map(known -> new PagerVisit(known, before, after));
  }

  private Optional<PagerVisit.VisitAction> action(PagerProgram before, PagerProgram after) {
    if (differ(before.serial(), after.serial()) || differ(model(before), model(after))) {
      return Optional.of(PagerVisit.VisitAction.EXCHANGE);
    }
    if (!programming(before).equals(programming(after))
        || changesBandwidth(before, after)
        || differ(settings(old, before), settings(now, after))) {
      return Optional.of(PagerVisit.VisitAction.REPROGRAM);
    }
    return before.count() == after.count()
        ? Optional.empty()
        : Optional.of(
            before.count() < after.count()
                ? PagerVisit.VisitAction.ISSUE
                : PagerVisit.VisitAction.WITHDRAW);
  }

  /** To write down a fact that was left out changes no pager. */
  private static boolean differ(String before, String after) {
    return !before.isEmpty() && !after.isEmpty() && !before.equals(after);
  }

  private static String model(PagerProgram program) {
    return program.type().map(MatchedVersions::declared).orElse(program.model());
  }

  /** What is in the pager. The names of its channels and groups are not. */
  private Set<Object> programming(PagerProgram program) {
    Set<Object> values = new HashSet<>();
    boolean tuned = bothStateChannels();
    for (HeldChannel channel : program.channels()) {
      Object tuning = tuned ? List.of(channel.frequency(), channel.guard()) : "";
      if (tuned) {
        values.add(tuning);
      }
      channel.addresses().forEach(address -> values.add(List.of(tuning, address.code())));
    }
    return values;
  }

  private static boolean changesBandwidth(PagerProgram before, PagerProgram after) {
    return before.channels().stream()
        .filter(one -> one.bandwidth().isPresent())
        .anyMatch(
            one ->
                after.channels().stream()
                    .filter(
                        other ->
                            other.frequency().equals(one.frequency())
                                && other.bandwidth().isPresent())
                    .anyMatch(other -> !other.bandwidth().equals(one.bandwidth())));
  }

  /** A make's further settings, as its sheet gives them. */
  private static String settings(ResolvedSystem system, PagerProgram program) {
    return Optional.ofNullable(system.receivers().get(program.pager()))
        .map(
            receiver ->
                receiver
                    .sheet()
                    .toString()
                    .replace(QualifiedNames.qualifierOf(program.pager()), ""))
        .orElse("");
  }
}
