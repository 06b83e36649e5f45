package org.tonebench.analysis.load;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Emulator;
import org.tonebench.model.text.Spelling;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;

/** Times each call of a demand, by dialling it on its encoder's emulator. */
final class Flows {
  private final Network network;
  private final Demand demand;
  private final List<Unit> units;
  private final Map<Unit, Emulator> emulators = new IdentityHashMap<>();
  private final List<String> notes = new ArrayList<>();

  Flows(Network network, Demand demand) {
    this.network = network;
    this.demand = demand;
    units = demand.encoder().map(name -> List.of(unitNamed(name, network))).orElse(network.units());
  }

  /** Each target that is called, with its part of the calls. */
  List<Flow> measure() {
    List<Flow> weighted = demand.mix().isEmpty() ? allAlike() : named();
    double whole = weighted.stream().mapToDouble(Flow::callsPerHour).sum();
    List<String> asWritten =
        weighted.stream()
            .filter(flow -> flow.unit().isEmpty())
            .map(flow -> flow.target().name())
            .toList();
    if (!asWritten.isEmpty() && (demand.keyUp().isEmpty() || demand.talk().isEmpty())) {
      notes.add(
          "No encoder has keys for "
              + Words.and(asWritten)
              + ": timed as written, with a key-up delay and talk time only as given by --key-up and --talk.");
    }
    return weighted.stream()
        .map(flow -> flow.at(demand.callsPerHour() * flow.callsPerHour() / whole))
        .toList();
  }

  /** What was left out or assumed, a sentence each. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private List<Flow> named() {
    List<Flow> flows = new ArrayList<>();
    demand
        .mix()
        .forEach(
            (name, weight) -> {
              if (weight > 0) {
                Flow flow = timed(network.target(name), weight);
                if (lacksLength(flow)) {
                  throw new Refusal(
                      "the length of a page to "
                          + name
                          + " is not public; give one with --page-time");
                }
                flows.add(flow);
              }
            });
    return flows;
  }

  private List<Flow> allAlike() {
    List<Flow> flows = new ArrayList<>();
    List<String> untimed = new ArrayList<>();
    for (Target target : network.targets()) {
      if (!target.calls().isEmpty()
          && (demand.encoder().isEmpty() || units.get(0).keysFor(target).isPresent())) {
        Flow flow = timed(target, 1);
        if (lacksLength(flow)) {
          untimed.add(target.name());
        } else {
          flows.add(flow);
        }
      }
    }
    String unknown =
        "the length of a page to "
            + Words.and(untimed)
            + " is not public; give one with --page-time";
    if (flows.isEmpty()) {
      throw new Refusal(
          untimed.isEmpty()
              ? demand.encoder().orElse("the system") + " has nobody to page"
              : unknown);
    }
    if (!untimed.isEmpty()) {
      notes.add("Left out of the mix: " + unknown + ".");
    }
    return flows;
  }

  private boolean lacksLength(Flow flow) {
    return demand.pageTime().isEmpty() && unpublished(flow.airTime()) > 0;
  }

  private Flow timed(Target target, double weight) {
    for (Unit unit : units) {
      Optional<String> keys = unit.keysFor(target);
      if (keys.isPresent()) {
        Emulator emulator = emulators.computeIfAbsent(unit, Flows::emulatorOf);
        return new Flow(
            target,
            Optional.of(unit),
            weight,
            adjusted(dialled(emulator, keys.get(), target, unit)),
            emulator.stationId());
      }
    }
    if (demand.encoder().isPresent()) {
      throw new Refusal(demand.encoder().get() + " has no keys for " + target.name());
    }
    boolean shows = target.calls().stream().anyMatch(call -> call.code().carriesMessage());
    AirTime written = AirTime.of(List.of(target.transmission(shows ? demand.message() : "")));
    return new Flow(
        target,
        Optional.empty(),
        weight,
        adjusted(written.takesVoice() ? written.thenTalk(Duration.ZERO) : written),
        Optional.empty());
  }

  /**
   * A stack has no addresses of its own, and an encoder asks for no message in the middle of one.
   */
  private AirTime dialled(Emulator emulator, String keys, Target target, Unit unit) {
    boolean shows =
        target.addresses().stream()
            .flatMap(address -> unit.keysFor(address).stream())
            .limit(1)
            .anyMatch(found -> found.sent().code().carriesMessage());
    try {
      return emulator.airTime(unit.setup().asDialled(keys), shows ? demand.message() : "");
    } catch (Refusal refusal) {
      throw new Refusal(
          unit.name() + " cannot page " + target.name() + ": " + refusal.reason(), refusal);
    }
  }

  private AirTime adjusted(AirTime measured) {
    return new AirTime(
        demand.keyUp().orElse(measured.keyUp()),
        measured
            .signal()
            .plus(demand.pageTime().orElse(Duration.ZERO).multipliedBy(unpublished(measured))),
        demand.talk().filter(given -> measured.takesVoice()).orElse(measured.talk()),
        measured.codes());
  }

  private static long unpublished(AirTime airTime) {
    return airTime.codes().stream().map(Code::whyNoAudio).filter(Optional::isPresent).count();
  }

  private static Emulator emulatorOf(Unit unit) {
    return unit.setup().device().emulator(DeviceFiles.ofText(unit.setup().files()));
  }

  private static Unit unitNamed(String name, Network network) {
    return network.units().stream()
        .filter(unit -> unit.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no encoder called "
                        + name
                        + Spelling.hint(name, network.units().stream().map(Unit::name).toList())));
  }
}
