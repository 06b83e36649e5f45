package org.tonebench.analysis.load;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.signal.air.PagerCode;

/** Measures the air time of a call to each target, by dialling it on its encoder's emulator. */
final class CallTimings {
  private final ResolvedSystem resolved;
  private final TrafficDemand demand;
  private final List<ConfiguredEncoder> encoders;
  private final Map<ConfiguredEncoder, EncoderEmulator> emulators = new IdentityHashMap<>();
  private final List<String> notes = new ArrayList<>();

  CallTimings(ResolvedSystem resolved, TrafficDemand demand) {
    this.resolved = resolved;
    this.demand = demand;
    encoders =
        demand
            .encoder()
            .map(name -> List.of(encoderNamed(name, resolved)))
            .orElse(resolved.encoders());
  }

  /** Each target that is called, with its part of the calls. */
  List<TargetTraffic> measure() {
    List<TargetTraffic> weighted = demand.mix().isEmpty() ? allAlike() : named();
    double whole = weighted.stream().mapToDouble(TargetTraffic::callsPerHour).sum();
    List<String> asWritten =
        weighted.stream()
            .filter(traffic -> traffic.encoder().isEmpty())
            .map(traffic -> traffic.target().name())
            .toList();
    if (!asWritten.isEmpty() && (demand.keyUp().isEmpty() || demand.talk().isEmpty())) {
      notes.add(
          "No encoder has keys for "
              + EnglishText.and(asWritten)
              + ": timed as written, with a key-up delay and talk time only as given by --key-up and --talk.");
    }
    return weighted.stream()
        .map(traffic -> traffic.at(demand.callsPerHour() * traffic.callsPerHour() / whole))
        .toList();
  }

  /** What was left out or assumed, a sentence each. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private List<TargetTraffic> named() {
    List<TargetTraffic> allTraffic = new ArrayList<>();
    demand
        .mix()
        .forEach(
            (name, weight) -> {
              if (weight > 0) {
                TargetTraffic traffic = timed(resolved.target(name), weight);
                if (lacksLength(traffic)) {
                  throw new Refusal(
                      "the length of a page to "
                          + name
                          + " is not public; give one with --page-time");
                }
                allTraffic.add(traffic);
              }
            });
    return allTraffic;
  }

  private List<TargetTraffic> allAlike() {
    List<TargetTraffic> allTraffic = new ArrayList<>();
    List<String> untimed = new ArrayList<>();
    for (PagingTarget target : resolved.targets()) {
      if (!target.calls().isEmpty()
          && (demand.encoder().isEmpty() || encoders.get(0).keysFor(target).isPresent())) {
        TargetTraffic traffic = timed(target, 1);
        if (lacksLength(traffic)) {
          untimed.add(target.name());
        } else {
          allTraffic.add(traffic);
        }
      }
    }
    String unknown =
        "the length of a page to "
            + EnglishText.and(untimed)
            + " is not public; give one with --page-time";
    if (allTraffic.isEmpty()) {
      throw new Refusal(
          untimed.isEmpty()
              ? demand.encoder().orElse("the system") + " has nobody to page"
              : unknown);
    }
    if (!untimed.isEmpty()) {
      notes.add("Left out of the mix: " + unknown + ".");
    }
    return allTraffic;
  }

  private boolean lacksLength(TargetTraffic traffic) {
    return demand.pageTime().isEmpty() && unpublished(traffic.airTime()) > 0;
  }

  private TargetTraffic timed(PagingTarget target, double weight) {
    for (ConfiguredEncoder encoder : encoders) {
      Optional<String> keys = encoder.keysFor(target);
      if (keys.isPresent()) {
        EncoderEmulator emulator = emulators.computeIfAbsent(encoder, CallTimings::emulatorOf);
        return new TargetTraffic(
            target,
            Optional.of(encoder),
            weight,
            adjusted(dialled(emulator, keys.get(), target, encoder)),
            emulator.stationId());
      }
    }
    if (demand.encoder().isPresent()) {
      throw new Refusal(demand.encoder().get() + " has no keys for " + target.name());
    }
    boolean shows = target.calls().stream().anyMatch(call -> call.code().carriesMessage());
    AirTime written = AirTime.of(target.keyUps(shows ? demand.message() : ""));
    return new TargetTraffic(
        target,
        Optional.empty(),
        weight,
        adjusted(written.takesVoice() ? written.thenTalk(Duration.ZERO) : written),
        Optional.empty());
  }

  /**
   * A stack has no addresses of its own, and an encoder asks for no message in the middle of one.
   */
  private AirTime dialled(
      EncoderEmulator emulator, String keys, PagingTarget target, ConfiguredEncoder encoder) {
    boolean shows =
        target.addresses().stream()
            .flatMap(address -> encoder.keysFor(address).stream())
            .limit(1)
            .anyMatch(found -> found.sent().code().carriesMessage());
    try {
      return emulator.airTime(
          encoder.configuration().asDialled(keys), shows ? demand.message() : "");
    } catch (Refusal refusal) {
      throw new Refusal(
          encoder.name() + " cannot page " + target.name() + ": " + refusal.reason(), refusal);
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
    return airTime.codes().stream().map(PagerCode::whyNoAudio).filter(Optional::isPresent).count();
  }

  private static EncoderEmulator emulatorOf(ConfiguredEncoder encoder) {
    return encoder.configuration().emulator();
  }

  private static ConfiguredEncoder encoderNamed(String name, ResolvedSystem resolved) {
    return resolved.encoders().stream()
        .filter(encoder -> encoder.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no encoder called "
                        + name
                        + SpellingHints.hint(
                            name,
                            resolved.encoders().stream().map(ConfiguredEncoder::name).toList())));
  }
}
