package org.tonebench.analysis.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.BufferedAudio;
import org.tonebench.signal.guard.GuardDetector;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.RadioLink;

/**
 * Listens to the samples that an encoder's own program makes. A radio path acts on a described
 * key-up and not on samples, so the proof sends the description over the path. This check shows
 * that the samples wake the same pagers as that description does, both over a wire.
 */
final class OwnAudioCheck {
  /** In a shorter key-up, the detector cannot tell one guard from another. */
  private static final Duration GUARD_SEARCH = Duration.ofMillis(2500);

  private OwnAudioCheck() {}

  /** {@code described} is the one key-up that the emulator says it sends, with its own guard. */
  static Optional<ProofFailure> of(
      ExpectedAlert expected,
      Transmission described,
      EncoderEmulator.OwnAudio audio,
      PagerPopulation pagers) {
    Optional<Channel> channel = expected.encoder().channel();
    Transmission wanted = ChannelGuards.keyed(channel, described).withPath(RadioPath.WIRE);
    Reception heard;
    try {
      heard = listen(described, audio);
    } catch (Refusal refusal) {
      return Optional.of(expected.refused(refusal));
    }
    Reception predicted = RadioLink.predict(wanted);
    List<String> alerted = PagerPopulation.names(pagers.answering(channel, heard));
    List<String> meant = PagerPopulation.names(pagers.answering(channel, predicted));
    List<String> woke = without(alerted, meant);
    List<String> slept = without(meant, alerted);
    List<String> faults = new ArrayList<>();
    if (!woke.isEmpty()) {
      faults.add(EnglishText.and(woke) + " woke");
    }
    if (!slept.isEmpty()) {
      faults.add(EnglishText.and(slept) + " slept");
    }
    if (!described.guard().equals(wanted.guard()) && !faults.isEmpty()) {
      faults.add("its guard is " + described.guard().map(Guard::text).orElse("none"));
    }
    if (!messages(heard).equals(messages(predicted))) {
      faults.add("the message did not arrive");
    }
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            expected.failure(
                described.pages().stream().map(Page::code).toList(),
                woke,
                slept,
                "in the audio that its own program makes, " + String.join("; ", faults)));
  }

  private static Reception listen(Transmission described, EncoderEmulator.OwnAudio audio) {
    List<Optional<Guard>> guard = new ArrayList<>();
    Reception heard =
        RadioLink.decode(
            described.withGuard(Optional.empty()),
            usual -> {
              float[] samples = audio.samples(usual.sampleRate());
              guard.add(
                  described.guard().flatMap(own -> guardIn(samples, usual.sampleRate(), own)));
              return new BufferedAudio(samples, usual.sampleRate());
            });
    List<HeardPage> upright = heard.pages().stream().filter(page -> !page.inverted()).toList();
    return new Reception(heard.tones(), upright, guard.get(0));
  }

  /** A guard that the samples are too short to show is taken to be the one that is stored. */
  private static Optional<Guard> guardIn(float[] samples, int rate, Guard stored) {
    GuardDetector detector = GuardDetector.forCleanAudio(rate);
    detector.accept(samples, samples.length);
    detector.finish();
    boolean tooShort = samples.length < Durations.seconds(GUARD_SEARCH) * rate;
    return detector
        .guard()
        .map(heard -> heard.opensFor(stored) ? stored : heard)
        .or(() -> Optional.of(stored).filter(any -> tooShort));
  }

  private static List<String> messages(Reception heard) {
    return heard.pages().stream()
        .map(page -> page.page().message().strip())
        .filter(message -> !message.isEmpty())
        .toList();
  }

  private static List<String> without(List<String> names, List<String> others) {
    Set<String> known = new HashSet<>(others);
    return names.stream().filter(name -> !known.contains(name)).toList();
  }
}
