package org.tonebench.analysis.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.Expectation;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Transmission;

/** Sets emulators up from the installer's files, dials everything, and listens to the audio. */
public final class SystemProof {
  private final ResolvedSystem resolved;
  private final List<Supplier<Optional<ProofFailure>>> checks = new ArrayList<>();
  private final List<ScenarioResult> trials = new ArrayList<>();
  private final Set<String> dialled = new HashSet<>();
  private int pages;

  private SystemProof(ResolvedSystem resolved) {
    this.resolved = resolved;
  }

  /**
   * Runs the proof on all cores.
   *
   * @param files each encoder's; what the emulator cannot take from them is a failure
   */
  public static ProofResult run(
      ResolvedSystem resolved,
      Function<ConfiguredEncoder, DeviceFiles> files,
      ProgressListener progress) {
    var proof = new SystemProof(resolved);
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      try {
        proof.dialAll(encoder, files);
      } catch (Refusal refusal) {
        proof.failed(ProofFailure.of(encoder, "settings", encoder.declaration(), refusal.reason()));
      }
    }
    var done = new AtomicInteger();
    List<ProofFailure> failures =
        proof.checks.parallelStream()
            .flatMap(
                check -> {
                  progress.reached(done.incrementAndGet(), proof.checks.size());
                  return check.get().stream();
                })
            .toList();
    List<String> notDialled =
        resolved.targets().stream()
            .filter(target -> target.kind() != PagingTarget.TargetKind.STACK)
            .filter(
                target ->
                    !target.holdsOnlyGroups()
                        || target.groups().stream().noneMatch(proof.dialled::contains))
            .map(PagingTarget::name)
            .filter(name -> !proof.dialled.contains(name))
            .toList();
    return new ProofResult(
        proof.pages,
        resolved.encoders().size(),
        List.copyOf(proof.trials),
        failures,
        notDialled,
        List.of());
  }

  private void dialAll(ConfiguredEncoder encoder, Function<ConfiguredEncoder, DeviceFiles> source) {
    List<ExpectedAlert> expectedAlerts = ExpectedAlert.on(encoder, resolved);
    expectedAlerts.stream()
        .filter(expectedAlert -> !(expectedAlert.source() instanceof Expectation))
        .forEach(expectedAlert -> dialled.add(expectedAlert.subject()));
    DeviceFiles files = source.apply(encoder);
    EncoderMake device = encoder.configuration().device();
    EncoderEmulator emulator = device.emulator(files);
    PagerPopulation pagerPopulation = resolved.pagerPopulation();
    for (ExpectedAlert expectedAlert : expectedAlerts) {
      pages++;
      try {
        List<Transmission> output =
            emulator.dial(
                encoder.configuration().asDialled(expectedAlert.keys()), expectedAlert.message());
        checks.add(() -> expectedAlert.check(output, pagerPopulation));
      } catch (Refusal refusal) {
        failed(expectedAlert.refused(refusal));
      }
    }
    List<DeviceStatement> statements =
        resolved.system().all(PagingSystem::getStatements).stream()
            .filter(statement -> statement.getEncoder() == encoder.declaration())
            .toList();
    for (ScenarioResult trial :
        device.trials(
            statements,
            files,
            keyUp ->
                pagerPopulation.alertedByAudio(
                    encoder.channel(), ChannelGuards.keyed(encoder.channel(), keyUp)))) {
      trials.add(trial);
      trial
          .failure()
          .ifPresent(
              why ->
                  failed(
                      ProofFailure.of(
                          encoder,
                          trial.title(),
                          trial.source(),
                          "scenario " + SourceSyntax.quoted(trial.title()) + ": " + why)));
    }
  }

  /** Queued with the audio checks, so that failures stay in the order of the file. */
  private void failed(ProofFailure failure) {
    checks.add(() -> Optional.of(failure));
  }
}
