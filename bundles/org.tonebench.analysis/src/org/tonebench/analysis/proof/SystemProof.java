package org.tonebench.analysis.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Transmission;

/** Sets emulators up from the installer's files, dials everything, and listens to the audio. */
public final class SystemProof {
  private final ResolvedSystem resolved;
  private final boolean installed;
  private final List<Supplier<Optional<ProofFailure>>> checks = new ArrayList<>();
  private final List<ScenarioResult> trials = new ArrayList<>();
  private final Set<String> dialled = new HashSet<>();
  private final List<DialledCall> sent = new ArrayList<>();
  private int pages;

  private SystemProof(ResolvedSystem resolved, boolean installed) {
    this.resolved = resolved;
    this.installed = installed;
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
    return run(new SystemProof(resolved, false), files, progress);
  }

  /** The same on files from elsewhere. It also dials the preset calls that only they have. */
  public static ProofResult against(
      ResolvedSystem resolved,
      Function<ConfiguredEncoder, DeviceFiles> files,
      ProgressListener progress) {
    return run(new SystemProof(resolved, true), files, progress);
  }

  private static ProofResult run(
      SystemProof proof,
      Function<ConfiguredEncoder, DeviceFiles> files,
      ProgressListener progress) {
    ResolvedSystem resolved = proof.resolved;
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
        Stream.concat(proof.unheard().stream(), proof.unsentStacks().stream()).toList(),
        proof.lack().map(lack -> "nothing was proved: " + lack),
        List.copyOf(proof.sent));
  }

  private void dialAll(ConfiguredEncoder encoder, Function<ConfiguredEncoder, DeviceFiles> source) {
    List<EncoderCall> calls = new ArrayList<>(EncoderCalls.of(resolved).on(encoder));
    calls.forEach(call -> dialled.add(call.target().name()));
    DeviceFiles files = source.apply(encoder);
    EncoderMake device = encoder.configuration().device();
    EncoderEmulator emulator = device.emulator(files);
    if (installed) {
      calls.addAll(EncoderCalls.onlyInstalled(resolved, encoder, device.read(files)));
    }
    for (EncoderCall call : calls) {
      // Any page can be the one that the station ID follows.
      emulator.makeIdDue();
      sent.add(new DialledCall(call, dial(ExpectedAlert.of(call, resolved), emulator)));
    }
    ExpectedAlert.written(encoder, resolved).forEach(expected -> dial(expected, emulator));
    PagerPopulation pagerPopulation = resolved.pagerPopulation();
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

  private List<Transmission> dial(ExpectedAlert expected, EncoderEmulator emulator) {
    pages++;
    PagerPopulation pagerPopulation = resolved.pagerPopulation();
    try {
      List<Transmission> output =
          emulator.dial(
              expected.encoder().configuration().asDialled(expected.keys()), expected.message());
      Optional<EncoderEmulator.OwnAudio> own =
          emulator.ownAudio(expected.keys(), expected.message());
      checks.add(
          () ->
              expected
                  .check(output, pagerPopulation)
                  .or(
                      () ->
                          own.flatMap(
                              audio ->
                                  OwnAudioCheck.of(
                                      expected, output.get(0), audio, pagerPopulation))));
      return output;
    } catch (Refusal refusal) {
      failed(expected.refused(refusal));
      return List.of();
    }
  }

  /** A note on the pages that were matched by their addresses, since they have no audio. */
  private Optional<String> unheard() {
    List<String> names =
        sent.stream()
            .flatMap(dialledCall -> dialledCall.call().addresses().stream())
            .filter(address -> address.code().whyNoAudio().isPresent())
            .map(PagedAddress::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Proved by address alone, because their formats have no public waveform: "
                + EnglishText.and(names));
  }

  private Optional<String> unsentStacks() {
    List<String> names =
        resolved.targets(PagingTarget.TargetKind.STACK).stream()
            .filter(stack -> stack.entries().size() > 1 && !dialled.contains(stack.name()))
            .map(PagingTarget::name)
            .toList();
    return names.isEmpty() || resolved.encoders().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not proved as a whole, because no encoder sends "
                + (names.size() == 1 ? "it on one key-up: stack " : "them on one key-up: stacks ")
                + EnglishText.and(names));
  }

  /** What to add to a system in which nothing could be dialled. */
  private Optional<String> lack() {
    if (pages > 0 || !trials.isEmpty() || !checks.isEmpty()) {
      return Optional.empty();
    }
    String encoder = "an encoder, such as 'encoder Dispatch Console { }'";
    if (resolved.targets().isEmpty()) {
      return Optional.of(
          "the system has no pagers; add one, such as 'pager Engine { two-tone 600.9 Hz 788.5 Hz }'"
              + (resolved.encoders().isEmpty() ? ", and " + encoder : ""));
    }
    return Optional.of(
        resolved.encoders().isEmpty()
            ? "the system has no encoder to dial; add " + encoder
            : "no encoder reaches a pager; put one on the pagers' channel, and name them after 'pages'");
  }

  /** Queued with the audio checks, so that failures stay in the order of the file. */
  private void failed(ProofFailure failure) {
    checks.add(() -> Optional.of(failure));
  }
}
