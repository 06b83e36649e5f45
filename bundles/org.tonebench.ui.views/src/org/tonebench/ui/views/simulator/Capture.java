package org.tonebench.ui.views.simulator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tonebench.analysis.Network;
import org.tonebench.devices.Watch;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.audio.Wav;
import org.tonebench.signal.radio.Air;
import org.tonebench.signal.radio.Logbook;
import org.tonebench.signal.recording.Recording;
import org.tonebench.signal.recording.Recordings;
import org.tonebench.signal.render.Rendering;
import org.tonebench.signal.spectrogram.Spectrogram;
import org.tonebench.signal.timeline.Monitor;
import org.tonebench.signal.timeline.Timeline;
import org.tonebench.ui.views.parts.Latest;
import org.tonebench.ui.views.parts.Steps;

/**
 * What was on the air and what a receiver made of it, whichever pagers were listening.
 *
 * @param sound opens the audio afresh; empty where a format has no public waveform
 * @param audio what was made here, and so can be saved
 * @param note what the user should know about it, or nothing
 */
record Capture(
    String title,
    List<Call> calls,
    Optional<Spectrogram> spectrogram,
    Optional<Supplier<Recording>> sound,
    Optional<Clip> audio,
    String note) {
  static final Capture NONE =
      new Capture("", List.of(), Optional.empty(), Optional.empty(), Optional.empty(), "");
  private static final Duration LONGEST = Duration.ofMinutes(10);

  /** The quiet after each key-up, in samples. */
  private static final int TAIL = Wav.DEFAULT_RATE / 4;

  /**
   * What pagers judge as a whole: a key-up, or one page of a recording.
   *
   * @param offset what to add to its times, to place it in the capture
   * @param channel its name, since the system is read anew after each edit
   * @param judge who answers, of the pagers of a system
   */
  record Call(
      Duration offset,
      Duration length,
      Optional<String> channel,
      Reception heard,
      Function<Network, List<Watch>> judge) {
    Optional<Channel> channelIn(Network network) {
      return named(channel, network);
    }
  }

  boolean isRecording() {
    return sound.isPresent() && audio.isEmpty();
  }

  /** Key-ups on the channel of this name, rendered and listened to. */
  static Capture of(
      String title,
      List<Transmission> keyUps,
      Optional<String> channel,
      OptionalInt signalToNoise,
      IProgressMonitor monitor) {
    int rate = Wav.DEFAULT_RATE;
    Optional<String> silent =
        keyUps.stream()
            .flatMap(sent -> sent.pages().stream())
            .flatMap(page -> page.code().whyNoAudio().stream())
            .findFirst();
    if (silent.isPresent()) {
      return new Capture(
          title,
          keyUps.stream()
              .map(sent -> call(Duration.ZERO, Duration.ZERO, Air.listen(sent), channel))
              .toList(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          silent.get());
    }
    List<float[]> clips = new ArrayList<>();
    List<Call> calls = new ArrayList<>();
    long length = 0;
    for (Transmission sent : keyUps) {
      Latest.stopIfCancelled(monitor);
      Rendering audio = Air.render(sent, rate);
      if (length + audio.length() > LONGEST.toSeconds() * rate) {
        throw new Refusal(
            "the simulator takes up to "
                + LONGEST.toMinutes()
                + " minutes of audio, and this is longer");
      }
      float[] samples = Arrays.copyOf(audio.toArray(), (int) audio.length() + TAIL);
      signalToNoise.ifPresent(decibels -> Noise.add(samples, decibels));
      calls.add(
          call(
              Durations.ofSeconds((double) length / rate),
              Durations.ofSeconds((double) audio.length() / rate),
              signalToNoise.isEmpty()
                  ? Air.listen(sent)
                  : Logbook.of(samples, rate).reception(sent.guard()),
              channel));
      clips.add(samples);
      length += samples.length;
    }
    Clip clip = Clip.joined(clips, rate);
    return new Capture(
        title,
        calls,
        Optional.of(Spectrogram.of(clip)),
        Optional.of(() -> Recordings.of(clip)),
        Optional.of(clip),
        "");
  }

  /** A recording, whose channel is not known. */
  static Capture of(Path file, IProgressMonitor monitor) {
    try (Recording recording = Recordings.open(file)) {
      var spectrogram = new Spectrogram(recording.sampleRate());
      var progress = new Steps(monitor, "Decoding " + file.getFileName());
      Timeline timeline =
          Timeline.of(
              recording,
              Monitor.Interest.all(),
              (block, count) -> {
                spectrogram.acceptMix(block, count);
                progress.reached(recording.progress().orElse(0));
              });
      spectrogram.finish();
      List<Call> calls =
          timeline.pages().stream()
              .map(
                  page ->
                      new Call(
                          Duration.ZERO,
                          Duration.ZERO,
                          Optional.empty(),
                          page.reception(),
                          network -> page.alerted(network.audience()::answeringAnywhere)))
              .toList();
      return new Capture(
          String.valueOf(file.getFileName()),
          calls,
          Optional.of(spectrogram),
          Optional.of(() -> Recordings.open(file)),
          Optional.empty(),
          timeline.summary().damage().orElse(""));
    }
  }

  private static Call call(
      Duration offset, Duration length, Reception heard, Optional<String> channel) {
    return new Call(
        offset,
        length,
        channel,
        heard,
        network -> network.audience().answering(named(channel, network), heard));
  }

  private static Optional<Channel> named(Optional<String> channel, Network network) {
    return network.system().all(PagingSystem::getChannels).stream()
        .filter(any -> channel.equals(Optional.of(any.getName())))
        .findFirst();
  }
}
