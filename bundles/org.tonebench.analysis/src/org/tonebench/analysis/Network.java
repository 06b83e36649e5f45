package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Devices;
import org.tonebench.devices.Duty;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Receiver;
import org.tonebench.devices.Watch;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Spelling;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Reception;

/**
 * A system with everything looked up: what each pager listens for, what can be paged, and how each
 * encoder is set. What is faulty is left out, so any system that parses has one.
 */
public final class Network {
  private final WholeSystem system;
  private final Listeners listeners;
  private final Map<String, Target> byName = new HashMap<>();
  private final Map<EObject, Target> bySource = new HashMap<>();
  private final List<Target> targets;
  private final List<Unit> units = new ArrayList<>();
  private final Waivers waivers;
  private final Map<Class<?>, Object> analyses = new HashMap<>();

  private record Sounds(List<Sound> all) {}

  public Network(PagingSystem root) {
    system = new WholeSystem(root);
    waivers = new Waivers(system, this::find);
    listeners = new Listeners(system);
    targets = Targets.of(system, listeners);
    for (Target target : targets) {
      byName.put(target.name(), target);
      bySource.putIfAbsent(target.source(), target);
    }
    for (Encoder encoder : system.all(PagingSystem::getEncoders)) {
      Devices.of(encoder)
          .ifPresent(
              device ->
                  units.add(
                      new Unit(
                          encoder,
                          system.channelOf(encoder),
                          device.setUp(encoder, dutyOf(encoder)))));
    }
  }

  public WholeSystem system() {
    return system;
  }

  /** Pagers, then groups, then stacks, each in the order written. */
  public List<Target> targets() {
    return targets;
  }

  public List<Target> targets(Target.Kind kind) {
    return targets.stream().filter(target -> target.kind() == kind).toList();
  }

  /**
   * The pager, group or stack of this name.
   *
   * @throws Refusal suggesting the nearest name
   */
  public Target target(String name) {
    return find(name)
        .orElseThrow(
            () -> new Refusal("there is no pager, group or stack called " + name + hint(name)));
  }

  private String hint(String name) {
    return targets.stream()
        .filter(target -> !name.isEmpty() && target.label().equalsIgnoreCase(name))
        .findFirst()
        .map(target -> "; that is the label of " + target.name())
        .orElseGet(() -> Spelling.hint(name, targets.stream().map(Target::name).toList()));
  }

  public Optional<Target> targetOf(Pageable declared) {
    return Optional.ofNullable(bySource.get(declared));
  }

  public List<Watch> watches() {
    return listeners.watches();
  }

  /** The pagers of a named make. */
  public Map<Pager, Receiver> receivers() {
    return listeners.receivers();
  }

  /** Those of a named make among the pagers that answer a key-up, after it; by name. */
  public Map<String, Handset> handsets(List<Watch> answering, Reception heard) {
    Map<String, Handset> handsets = new LinkedHashMap<>();
    for (Watch watch : answering) {
      Receiver receiver = receivers().get(watch.pager());
      if (receiver != null) {
        handsets.computeIfAbsent(watch.pager().getName(), name -> receiver.answering(watch, heard));
      }
    }
    return handsets;
  }

  public List<Unit> units() {
    return Collections.unmodifiableList(units);
  }

  /** What was found while addresses were looked up and devices were set up. */
  public List<Finding> findings() {
    return Stream.concat(
            listeners.findings().stream(),
            units.stream().flatMap(unit -> unit.setup().findings().stream()))
        .toList();
  }

  public Audience audience() {
    return once(Audience.class, network -> new Audience(watches()));
  }

  /** Every distinct page that can go on the air. */
  public List<Sound> sounds() {
    return once(Sounds.class, network -> new Sounds(Sound.of(network))).all();
  }

  /** The result of an analysis, which is worked out for the first to ask and then kept. */
  public synchronized <T> T once(Class<T> kind, Function<Network, T> analysis) {
    Object known = analyses.get(kind);
    if (known == null) {
      known = analysis.apply(this);
      analyses.put(kind, known);
    }
    return kind.cast(known);
  }

  public Waivers waivers() {
    return waivers;
  }

  /** The pager, group or stack of this name, if there is one. */
  public Optional<Target> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** How an encoder would be set up with other settings, given as a changed copy of it. */
  public Unit trial(Unit unit, Encoder changed) {
    return new Unit(
        unit.encoder(), unit.channel(), unit.setup().device().setUp(changed, dutyOf(changed)));
  }

  private Duty dutyOf(Encoder encoder) {
    Map<EObject, List<Destination>> pages = new LinkedHashMap<>();
    encoder.getPages().stream()
        .flatMap(named -> targetOf(named).stream())
        .flatMap(
            target ->
                target.kind() == Target.Kind.STACK ? target.entries().stream() : Stream.of(target))
        .filter(target -> !target.addresses().isEmpty())
        .forEach(target -> pages.put(target.source(), target.addresses()));
    return new Duty(
        List.copyOf(pages.values()),
        callee -> targetOf(callee).map(Target::addresses).orElse(List.of()),
        system.charts());
  }
}
