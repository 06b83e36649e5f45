package org.tonebench.signal.timeline;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.signal.Durations;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.radio.Formats;
import org.tonebench.signal.recording.Recording;

/**
 * Listens to a recording in one pass and in constant memory. Each channel is decoded apart, and a
 * page that is on all of them is reported once.
 */
public final class Monitor {
  private static final int BLOCK = 4096;

  /** How long a page waits for its twin on another channel. */
  private static final Duration TWIN_WAIT = Duration.ofMillis(500);

  /** What to listen for. */
  public record Interest(List<Format> formats, boolean guards) {
    public static final String GUARD = "guard";

    public static Interest all() {
      return new Interest(Formats.all(), true);
    }

    /** Address keywords, and {@code guard} for CTCSS and DCS. */
    public static Interest named(List<String> names) {
      Predicate<String> isGuard =
          name -> Stream.of(GUARD, "ctcss", "dcs").anyMatch(name::equalsIgnoreCase);
      List<String> plain = names.stream().map(String::strip).toList();
      return new Interest(
          plain.stream().filter(isGuard.negate()).map(Formats::named).distinct().toList(),
          plain.stream().anyMatch(isGuard));
    }
  }

  /** Takes each thing soon after it ends. To stop the monitor, throw. */
  public interface Listener {
    void page(Sighting sighting);

    default void stationId(HeardId id) {}

    /** Another block has been scanned, which brings the audio to {@code time}. */
    default void scanned(float[][] block, int count, Duration time) {}
  }

  /**
   * What is known only at the end.
   *
   * @param guard the one heard for longest, on the first channel that has any
   */
  public record Summary(Duration length, Optional<Guard> guard, Optional<String> damage) {}

  private record Waiting(List<Sighting> twins, Duration until) {}

  private final Listener listener;
  private final List<ChannelScanner> scanners = new ArrayList<>();
  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private Optional<HeardId> lastId = Optional.empty();
  private Duration time = Duration.ZERO;

  private Monitor(Recording recording, Interest interest, Listener listener) {
    this.listener = listener;
    for (int channel = 0; channel < recording.channels(); channel++) {
      scanners.add(
          new ChannelScanner(
              OptionalInt.of(channel),
              recording.sampleRate(),
              interest,
              this::sighted,
              this::identified));
    }
  }

  public static Summary listen(Recording recording, Interest interest, Listener listener) {
    return new Monitor(recording, interest, listener).run(recording);
  }

  private Summary run(Recording recording) {
    var block = new float[scanners.size()][BLOCK];
    long samples = 0;
    for (int count = recording.read(block); count >= 0; count = recording.read(block)) {
      samples += count;
      time = Durations.ofSeconds((double) samples / recording.sampleRate());
      for (int channel = 0; channel < block.length; channel++) {
        scanners.get(channel).accept(block[channel], count);
      }
      while (!waiting.isEmpty()
          && (waiting.element().twins().size() == scanners.size()
              || waiting.element().until().compareTo(time) <= 0)) {
        release();
      }
      listener.scanned(block, count, time);
    }
    scanners.forEach(ChannelScanner::finish);
    while (!waiting.isEmpty()) {
      release();
    }
    return new Summary(
        time,
        scanners.stream().flatMap(scanner -> scanner.guard().stream()).findFirst(),
        recording.damage());
  }

  private void sighted(Sighting sighting) {
    for (Waiting earlier : waiting) {
      if (earlier.twins().get(0).sameAs(sighting)
          && earlier.twins().stream()
              .noneMatch(twin -> twin.channel().equals(sighting.channel()))) {
        earlier.twins().add(sighting);
        return;
      }
    }
    waiting.add(new Waiting(new ArrayList<>(List.of(sighting)), time.plus(TWIN_WAIT)));
  }

  private void release() {
    List<Sighting> twins = waiting.remove().twins();
    if (twins.size() == scanners.size()) {
      listener.page(twins.get(0).onAllChannels());
    } else {
      twins.forEach(listener::page);
    }
  }

  private void identified(HeardId id) {
    if (lastId
        .filter(
            last ->
                last.text().equals(id.text())
                    && last.start().minus(id.start()).abs().compareTo(TWIN_WAIT) < 0)
        .isEmpty()) {
      listener.stationId(id);
    }
    lastId = Optional.of(id);
  }
}
