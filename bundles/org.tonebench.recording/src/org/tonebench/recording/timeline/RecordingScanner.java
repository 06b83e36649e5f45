package org.tonebench.recording.timeline;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.recording.Recording;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.format.KnownCodes;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/**
 * Listens to a recording in one pass and in constant memory. Each channel is decoded apart, and a
 * page that is on all of them is reported once.
 */
public final class RecordingScanner {
  private static final int SOUNDS_KEPT = 64;
  private static final Duration SAME_START = Duration.ofMillis(150);

  /** How long a page is held back in case another channel has the same one. */
  private static final Duration DUPLICATE_WAIT = Duration.ofMillis(500);

  /** What to listen for, and which codes to try first. */
  public record ScanOptions(List<PagingFormat> formats, boolean guards, KnownCodes known) {
    public static final String GUARD = "guard";

    public ScanOptions(List<PagingFormat> formats, boolean guards) {
      this(formats, guards, KnownCodes.NONE);
    }

    /** For the pagers of a system. Some answer only under their guard, so that is listened for. */
    public ScanOptions expecting(KnownCodes codes) {
      return new ScanOptions(formats, true, codes);
    }

    public static ScanOptions all() {
      return new ScanOptions(PagingFormats.all(), true);
    }

    /** Address keywords, and {@code guard} for CTCSS and DCS. */
    public static ScanOptions named(List<String> names) {
      Predicate<String> isGuard =
          name -> Stream.of(GUARD, "ctcss", "dcs").anyMatch(name::equalsIgnoreCase);
      List<String> plain = names.stream().map(String::strip).toList();
      return new ScanOptions(
          plain.stream().filter(isGuard.negate()).map(PagingFormats::named).distinct().toList(),
          plain.stream().anyMatch(isGuard));
    }
  }

  /** Receives each result soon after it ends in the audio. To stop the scan, throw. */
  public interface ScanListener {
    void page(RecordedPage recordedPage);

    default void stationId(HeardId id) {}

    /** Every steady tone, before any page that it is part of; channels count from 0. */
    default void tone(int channel, HeardTone tone) {}

    /** Tones that are no page: beeps, a warble, a horn, interference. */
    default void sound(HeardSound sound) {}

    /** Another block has been scanned, which brings the audio to {@code time}. */
    default void scanned(float[][] block, int count, Duration time) {}
  }

  /**
   * What is known only at the end.
   *
   * @param guard the one heard for longest, on the first channel that has any
   */
  public record ScanSummary(Duration length, Optional<Guard> guard, Optional<String> damage) {}

  private record PendingPage(List<RecordedPage> duplicates, Duration until) {}

  private final ScanListener listener;
  private final int rate;
  private final List<ChannelScanner> scanners = new ArrayList<>();
  private final Deque<PendingPage> waiting = new ArrayDeque<>();
  private Optional<HeardId> lastId = Optional.empty();
  private final Deque<HeardSound> latestSounds = new ArrayDeque<>();
  private long samples;
  private Duration time = Duration.ZERO;

  private RecordingScanner(Recording recording, ScanOptions scanOptions, ScanListener listener) {
    rate = recording.sampleRate();
    this.listener = listener;
    for (int channel = 0; channel < recording.channels(); channel++) {
      int index = channel;
      scanners.add(
          new ChannelScanner(
              OptionalInt.of(channel),
              recording.sampleRate(),
              scanOptions,
              this::pageFound,
              this::identified,
              tone -> listener.tone(index, tone),
              this::sounded));
    }
  }

  public static ScanSummary listen(
      Recording recording, ScanOptions scanOptions, ScanListener listener) {
    return new RecordingScanner(recording, scanOptions, listener).run(recording);
  }

  private ScanSummary run(Recording recording) {
    ReadAhead.scan(recording, this::scanAhead);
    scanners.forEach(ChannelScanner::finish);
    while (!waiting.isEmpty()) {
      release();
    }
    return new ScanSummary(
        time,
        scanners.stream().flatMap(scanner -> scanner.guard().stream()).findFirst(),
        recording.damage());
  }

  private Runnable scanAhead(float[][] block, int count) {
    List<Runnable> rests = new ArrayList<>();
    for (int channel = 0; channel < block.length; channel++) {
      rests.add(scanners.get(channel).scanAhead(block[channel], count));
    }
    return () -> finishBlock(block, count, rests);
  }

  private void finishBlock(float[][] block, int count, List<Runnable> rests) {
    samples += count;
    time = Durations.ofSeconds((double) samples / rate);
    rests.forEach(Runnable::run);
    while (!waiting.isEmpty()
        && (waiting.element().duplicates().size() == scanners.size()
            || waiting.element().until().compareTo(time) <= 0)) {
      release();
    }
    listener.scanned(block, count, time);
  }

  private void pageFound(RecordedPage recordedPage) {
    for (PendingPage earlier : waiting) {
      if (earlier.duplicates().get(0).sameAs(recordedPage)
          && earlier.duplicates().stream()
              .noneMatch(duplicate -> duplicate.channel().equals(recordedPage.channel()))) {
        earlier.duplicates().add(recordedPage);
        return;
      }
    }
    waiting.add(new PendingPage(new ArrayList<>(List.of(recordedPage)), time.plus(DUPLICATE_WAIT)));
  }

  private void release() {
    List<RecordedPage> duplicates = waiting.remove().duplicates();
    if (duplicates.size() == scanners.size()) {
      listener.page(duplicates.get(0).onAllChannels());
    } else {
      duplicates.forEach(listener::page);
    }
  }

  /** A sound that is on several channels is reported once. */
  private void sounded(HeardSound sound) {
    if (scanners.size() == 1
        || latestSounds.stream()
            .noneMatch(
                other ->
                    other.kind() == sound.kind()
                        && other.start().minus(sound.start()).abs().compareTo(SAME_START) < 0)) {
      listener.sound(sound);
    }
    latestSounds.add(sound);
    if (latestSounds.size() > SOUNDS_KEPT) {
      latestSounds.remove();
    }
  }

  private void identified(HeardId id) {
    if (lastId
        .filter(
            last ->
                last.text().equals(id.text())
                    && last.start().minus(id.start()).abs().compareTo(DUPLICATE_WAIT) < 0)
        .isEmpty()) {
      listener.stationId(id);
    }
    lastId = Optional.of(id);
  }
}
