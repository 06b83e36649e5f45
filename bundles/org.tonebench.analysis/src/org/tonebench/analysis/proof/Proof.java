package org.tonebench.analysis.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Emulator;
import org.tonebench.devices.EncoderDevice;
import org.tonebench.devices.Trial;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Transmission;

/** Sets emulators up from the installer's files, dials everything, and listens to the audio. */
public final class Proof {
  private final Network network;
  private final List<Supplier<Optional<Failure>>> hearings = new ArrayList<>();
  private final List<Trial> trials = new ArrayList<>();
  private final Set<String> dialled = new HashSet<>();
  private int pages;

  private Proof(Network network) {
    this.network = network;
  }

  /**
   * Runs the proof on all cores.
   *
   * @param files each encoder's; what the emulator cannot take from them is a failure
   */
  public static Verdict run(Network network, Function<Unit, DeviceFiles> files, Progress progress) {
    var proof = new Proof(network);
    for (Unit unit : network.units()) {
      try {
        proof.dialAll(unit, files);
      } catch (Refusal refusal) {
        proof.failed(Failure.of(unit, "settings", unit.encoder(), refusal.reason()));
      }
    }
    var done = new AtomicInteger();
    List<Failure> failures =
        proof.hearings.parallelStream()
            .flatMap(
                hearing -> {
                  progress.reached(done.incrementAndGet(), proof.hearings.size());
                  return hearing.get().stream();
                })
            .toList();
    List<String> notDialled =
        network.targets().stream()
            .filter(target -> target.kind() != Target.Kind.STACK)
            .map(Target::name)
            .filter(name -> !proof.dialled.contains(name))
            .toList();
    return new Verdict(
        proof.pages,
        network.units().size(),
        List.copyOf(proof.trials),
        failures,
        notDialled,
        List.of());
  }

  private void dialAll(Unit unit, Function<Unit, DeviceFiles> source) {
    List<Claim> claims = Claim.on(unit, network);
    claims.stream()
        .filter(claim -> !(claim.source() instanceof Expectation))
        .forEach(claim -> dialled.add(claim.subject()));
    DeviceFiles files = source.apply(unit);
    EncoderDevice device = unit.setup().device();
    Emulator emulator = device.emulator(files);
    Audience audience = network.audience();
    for (Claim claim : claims) {
      pages++;
      try {
        List<Transmission> output =
            emulator.dial(unit.setup().asDialled(claim.keys()), claim.message());
        hearings.add(() -> claim.judge(output, audience));
      } catch (Refusal refusal) {
        failed(claim.refused(refusal));
      }
    }
    List<DeviceStatement> statements =
        network.system().all(PagingSystem::getStatements).stream()
            .filter(statement -> statement.getEncoder() == unit.encoder())
            .toList();
    for (Trial trial :
        device.trials(
            statements,
            files,
            keyUp ->
                audience.alertedByAudio(unit.channel(), Guards.keyed(unit.channel(), keyUp)))) {
      trials.add(trial);
      trial
          .failure()
          .ifPresent(
              why ->
                  failed(
                      Failure.of(
                          unit,
                          trial.title(),
                          trial.source(),
                          "scenario " + Syntax.quoted(trial.title()) + ": " + why)));
    }
  }

  /** Queued with the hearings, so that failures stay in the order of the file. */
  private void failed(Failure failure) {
    hearings.add(() -> Optional.of(failure));
  }
}
