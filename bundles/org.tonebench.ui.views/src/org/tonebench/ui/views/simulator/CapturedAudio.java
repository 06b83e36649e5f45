package org.tonebench.ui.views.simulator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.SystemCodes;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.recording.timeline.RecordingScanner;
import org.tonebench.recording.timeline.RecordingTimeline;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.AudioClip;
import org.tonebench.signal.audio.BufferedAudio;
import org.tonebench.signal.audio.WavWriter;
import org.tonebench.signal.format.KnownCodes;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.radio.ReceptionCollector;
import org.tonebench.ui.views.host.JobProgress;
import org.tonebench.ui.views.host.LatestOnlyWorker;

/**
 * Simulated or recorded audio and the pages decoded from it, before any pager reacts.
 *
 * @param sound opens the audio afresh; empty where a format has no public waveform
 * @param audio the simulated audio, which can be saved
 * @param otherSounds the tones of a recording that are no page
 * @param note what the user should know about it, or nothing
 */
record CapturedAudio(
    String title,
    List<CapturedPage> calls,
    Optional<Spectrogram> spectrogram,
    Optional<Supplier<Recording>> sound,
    Optional<BufferedAudio> audio,
    List<HeardSound> otherSounds,
    String note) {
  static final CapturedAudio NONE =
      new CapturedAudio(
          "", List.of(), Optional.empty(), Optional.empty(), Optional.empty(), List.of(), "");
  private static final Duration LONGEST = Duration.ofMinutes(10);

  /** The silence after each key-up, in samples. */
  private static final int TAIL = WavWriter.DEFAULT_RATE / 4;

  /**
   * One reception on which pagers decide: a key-up, or one page of a recording.
   *
   * @param offset what to add to its times, to place it in the captured audio
   * @param channel the channel's name, since the system is parsed anew after each edit
   * @param alertedIn finds the addresses of a system that alert on it
   */
  record CapturedPage(
      Duration offset,
      Duration length,
      Optional<String> channel,
      Reception heard,
      Function<ResolvedSystem, List<MonitoredAddress>> alertedIn) {
    Optional<Channel> channelIn(ResolvedSystem resolved) {
      return named(channel, resolved);
    }
  }

  boolean isRecording() {
    return sound.isPresent() && audio.isEmpty();
  }

  /** Renders and decodes key-ups on the channel of this name. */
  static CapturedAudio of(
      String title,
      List<Transmission> keyUps,
      Optional<String> channel,
      OptionalInt signalToNoise,
      IProgressMonitor monitor) {
    int rate = WavWriter.DEFAULT_RATE;
    Optional<String> silent =
        keyUps.stream()
            .flatMap(sent -> sent.pages().stream())
            .flatMap(page -> page.code().whyNoAudio().stream())
            .findFirst();
    if (silent.isPresent()) {
      return new CapturedAudio(
          title,
          keyUps.stream()
              .map(sent -> call(Duration.ZERO, Duration.ZERO, RadioLink.decode(sent), channel))
              .toList(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          silent.get());
    }
    List<float[]> clips = new ArrayList<>();
    List<CapturedPage> calls = new ArrayList<>();
    long length = 0;
    for (Transmission sent : keyUps) {
      LatestOnlyWorker.stopIfCancelled(monitor);
      AudioClip audio = RadioLink.audible(sent, rate);
      if (length + audio.length() > LONGEST.toSeconds() * rate) {
        throw new Refusal(
            "the simulator takes up to "
                + LONGEST.toMinutes()
                + " minutes of audio, and this is longer");
      }
      float[] samples = new float[(int) audio.length() + TAIL];
      audio.open().read(samples);
      signalToNoise.ifPresent(decibels -> WhiteNoise.add(samples, decibels));
      calls.add(
          call(
              Durations.ofSeconds((double) length / rate),
              Durations.ofSeconds((double) audio.length() / rate),
              signalToNoise.isEmpty()
                  ? RadioLink.decode(sent)
                  : ReceptionCollector.of(samples, rate).reception(sent.guard()),
              channel));
      clips.add(samples);
      length += samples.length;
    }
    BufferedAudio clip = BufferedAudio.joined(clips, rate);
    return new CapturedAudio(
        title,
        calls,
        Optional.of(Spectrogram.of(clip)),
        Optional.of(() -> RecordingFiles.of(clip)),
        Optional.of(clip),
        List.of(),
        "");
  }

  /** A recording, whose channel is not known. The codes of {@code system} are tried first. */
  static CapturedAudio of(Path file, Optional<ResolvedSystem> system, IProgressMonitor monitor) {
    KnownCodes known =
        system
            .<KnownCodes>map(open -> new SystemCodes(open.pagerPopulation()))
            .orElse(KnownCodes.NONE);
    try (Recording recording = RecordingFiles.open(file)) {
      var spectrogram = new Spectrogram(recording.sampleRate());
      var progress = new JobProgress(monitor, "Decoding " + file.getFileName());
      RecordingTimeline timeline =
          RecordingTimeline.of(
              recording,
              RecordingScanner.ScanOptions.all().expecting(known),
              (block, count) -> {
                spectrogram.acceptMix(block, count);
                progress.reached(recording.progress().orElse(0));
              });
      spectrogram.finish();
      List<CapturedPage> calls =
          timeline.pages().stream()
              .map(
                  page ->
                      new CapturedPage(
                          Duration.ZERO,
                          Duration.ZERO,
                          Optional.empty(),
                          page.reception(),
                          resolved -> page.alerted(resolved.pagerPopulation()::answeringAnywhere)))
              .toList();
      return new CapturedAudio(
          String.valueOf(file.getFileName()),
          calls,
          Optional.of(spectrogram),
          Optional.of(() -> RecordingFiles.open(file)),
          Optional.empty(),
          timeline.sounds(),
          timeline.summary().damage().orElse(""));
    }
  }

  private static CapturedPage call(
      Duration offset, Duration length, Reception heard, Optional<String> channel) {
    return new CapturedPage(
        offset,
        length,
        channel,
        heard,
        resolved -> resolved.pagerPopulation().answering(named(channel, resolved), heard));
  }

  static Optional<Channel> named(Optional<String> channel, ResolvedSystem resolved) {
    return resolved.system().all(PagingSystem::getChannels).stream()
        .filter(any -> channel.equals(Optional.of(any.getName())))
        .findFirst();
  }
}
