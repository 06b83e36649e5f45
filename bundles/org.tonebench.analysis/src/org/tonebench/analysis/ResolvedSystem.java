package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.pagers.CheckMemory;
import org.tonebench.analysis.pagers.FrequencyIndex;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.ProgrammedReceiver;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.air.Reception;

/**
 * A system with everything looked up: what each pager listens for, what can be paged, and how each
 * encoder is set. What is faulty is left out, so any system that parses has one.
 */
public final class ResolvedSystem {
  private final WholeSystem system;
  private final MonitoredAddresses monitoring;
  private final CheckMemory memory;
  private volatile @Nullable Map<String, PagingTarget> byName;
  private volatile @Nullable Map<EObject, PagingTarget> bySource;
  private final List<PagingTarget> targets;
  private final List<ConfiguredEncoder> encoders = new ArrayList<>();
  private final FrequencyIndex<ConfiguredEncoder> encodersByFrequency;
  private volatile @Nullable FrequencyIndex<PagingTarget> targetsByFrequency;
  private final AcceptedCases acceptedCases;
  private final Map<Class<?>, Object> analyses = new HashMap<>();

  private record DistinctPages(List<DistinctPage> all) {}

  public ResolvedSystem(PagingSystem root) {
    this(root, Map.of());
  }

  /** The same, for one of the versions that a system goes through while it is edited. */
  public ResolvedSystem(PagingSystem root, CheckMemory memory) {
    this(root, Map.of(), memory);
  }

  /** The same, where some encoders are already set and derive nothing from this system. */
  public ResolvedSystem(PagingSystem root, Map<Encoder, EncoderConfiguration> installed) {
    this(root, installed, new CheckMemory());
  }

  private ResolvedSystem(
      PagingSystem root, Map<Encoder, EncoderConfiguration> installed, CheckMemory memory) {
    this.memory = memory;
    system = new WholeSystem(root);
    acceptedCases = new AcceptedCases(system, this::find);
    monitoring = new MonitoredAddresses(system);
    targets = PagingTargets.of(system, monitoring);

    for (Encoder encoder : system.all(PagingSystem::getEncoders)) {
      MakeRegistry.of(encoder)
          .ifPresent(
              device ->
                  encoders.add(
                      new ConfiguredEncoder(
                          encoder,
                          system.channelOf(encoder),
                          Objects.requireNonNullElseGet(
                              installed.get(encoder),
                              () ->
                                  device.setUp(
                                      encoder,
                                      requirementsOf(encoder, system.channelOf(encoder)))))));
    }
    encodersByFrequency = new FrequencyIndex<>(encoders(), encoder -> Stream.of(encoder.channel()));
  }

  public WholeSystem system() {
    return system;
  }

  /** Pagers, then groups, then stacks, each in the order written. */
  public List<PagingTarget> targets() {
    return targets;
  }

  public List<PagingTarget> targets(PagingTarget.TargetKind kind) {
    return targets.stream().filter(target -> target.kind() == kind).toList();
  }

  /**
   * The pager, group or stack of this name.
   *
   * @throws Refusal suggesting the nearest name
   */
  public PagingTarget target(String name) {
    return find(name)
        .orElseThrow(
            () -> new Refusal("there is no pager, group or stack called " + name + hint(name)));
  }

  private String hint(String name) {
    return targets.stream()
        .filter(target -> !name.isEmpty() && target.label().equalsIgnoreCase(name))
        .findFirst()
        .map(target -> "; that is the label of " + target.name())
        .orElseGet(
            () -> SpellingHints.hint(name, targets.stream().map(PagingTarget::name).toList()));
  }

  public Optional<PagingTarget> targetOf(Pageable declared) {
    Map<EObject, PagingTarget> known = bySource;
    if (known == null) {
      known = new HashMap<>(2 * targets.size());
      for (PagingTarget target : targets) {
        known.putIfAbsent(target.source(), target);
      }
      bySource = known;
    }
    return Optional.ofNullable(known.get(declared));
  }

  public List<MonitoredAddress> monitoredAddresses() {
    return monitoring.monitoredAddresses();
  }

  /** The pagers of a named make. */
  public Map<Pager, ProgrammedReceiver> receivers() {
    return monitoring.receivers();
  }

  /**
   * An emulator for each alerted pager that has a make, in its state after the key-up, by the
   * pager's name.
   */
  public Map<String, ReceiverEmulator> emulatorsAfter(
      List<MonitoredAddress> answering, Reception heard) {
    Map<String, ReceiverEmulator> emulators = new LinkedHashMap<>();
    for (MonitoredAddress monitored : answering) {
      ProgrammedReceiver receiver = receivers().get(monitored.pager());
      if (receiver != null) {
        emulators.computeIfAbsent(
            monitored.pager().getName(), name -> receiver.answering(monitored, heard));
      }
    }
    return emulators;
  }

  public List<ConfiguredEncoder> encoders() {
    return Collections.unmodifiableList(encoders);
  }

  /** The encoders on a channel's frequency. No other can reach a pager there. */
  public List<ConfiguredEncoder> encodersOn(Optional<Channel> channel) {
    return encodersByFrequency.on(channel);
  }

  /** The encoders on the frequency of any of a target's addresses. */
  public List<ConfiguredEncoder> encodersHeardBy(PagingTarget target) {
    return encodersByFrequency.onAny(target.channels());
  }

  /**
   * The targets that have an address on a channel's frequency, in the order of {@link #targets}.
   */
  public List<PagingTarget> targetsOn(Optional<Channel> channel) {
    FrequencyIndex<PagingTarget> known = targetsByFrequency;
    if (known == null) {
      known = new FrequencyIndex<>(targets, PagingTarget::channels);
      targetsByFrequency = known;
    }
    return known.on(channel);
  }

  /** What was found while addresses were looked up and devices were set up. */
  public List<Finding> findings() {
    return Stream.concat(
            monitoring.findings().stream(),
            encoders.stream().flatMap(encoder -> encoder.configuration().findings().stream()))
        .toList();
  }

  public PagerPopulation pagerPopulation() {
    return once(
        PagerPopulation.class, resolved -> new PagerPopulation(monitoredAddresses(), memory));
  }

  /** Every distinct page that can go on the air. */
  public List<DistinctPage> distinctPages() {
    return once(
            DistinctPages.class, resolved -> new DistinctPages(DistinctPage.of(resolved, memory)))
        .all();
  }

  /** Runs an analysis the first time that it is asked for, and caches the result. */
  public synchronized <T> T once(Class<T> kind, Function<ResolvedSystem, T> analysis) {
    Object known = analyses.get(kind);
    if (known == null) {
      known = analysis.apply(this);
      analyses.put(kind, known);
    }
    return kind.cast(known);
  }

  public AcceptedCases acceptedCases() {
    return acceptedCases;
  }

  /** The pager, group or stack of this name, if there is one. */
  public Optional<PagingTarget> find(String name) {
    Map<String, PagingTarget> known = byName;
    if (known == null) {
      known = new HashMap<>(2 * targets.size());
      for (PagingTarget target : targets) {
        known.put(target.name(), target);
      }
      byName = known;
    }
    return Optional.ofNullable(known.get(name));
  }

  /** The encoder as it would be configured from a changed copy of its declaration. */
  public ConfiguredEncoder withSettings(ConfiguredEncoder encoder, Encoder changed) {
    return new ConfiguredEncoder(
        encoder.declaration(),
        encoder.channel(),
        encoder
            .configuration()
            .device()
            .setUp(changed, requirementsOf(changed, encoder.channel())));
  }

  private PagingRequirements requirementsOf(Encoder encoder, Optional<Channel> channel) {
    Map<EObject, List<PagedAddress>> pages = new LinkedHashMap<>();
    encoder.getPages().stream()
        .flatMap(named -> targetOf(named).stream())
        .flatMap(
            target ->
                target.kind() == PagingTarget.TargetKind.STACK
                    ? target.entries().stream()
                    : Stream.of(target))
        .filter(target -> !target.addresses().isEmpty())
        .forEach(target -> pages.put(target.source(), target.addresses()));
    return new PagingRequirements(
        List.copyOf(pages.values()),
        callee -> targetOf(callee).map(PagingTarget::addresses).orElse(List.of()),
        system.charts(),
        () -> OfferedTargets.of(encoder, channel, targetsOn(channel)));
  }
}
