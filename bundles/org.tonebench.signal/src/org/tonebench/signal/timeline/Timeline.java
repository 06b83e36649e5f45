package org.tonebench.signal.timeline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.audio.Audio;
import org.tonebench.signal.recording.Recording;
import org.tonebench.signal.recording.Recordings;

/** All that a recording holds, in order of time. */
public record Timeline(List<Sighting> pages, List<HeardId> stationIds, Monitor.Summary summary) {
  public Timeline {
    pages = pages.stream().sorted(Comparator.comparing(page -> page.heard().start())).toList();
    stationIds = List.copyOf(stationIds);
  }

  /** Every format in an audio file. */
  public static Timeline of(Path file) {
    try (Recording recording = Recordings.open(file)) {
      return of(recording, Monitor.Interest.all(), (block, count) -> {});
    }
  }

  public static Timeline of(Audio audio) {
    return of(Recordings.of(audio), Monitor.Interest.all(), (block, count) -> {});
  }

  /** {@code scanned} sees each block, to draw it or to show progress; to cancel, it throws. */
  public static Timeline of(
      Recording recording, Monitor.Interest interest, ObjIntConsumer<float[][]> scanned) {
    List<Sighting> pages = new ArrayList<>();
    List<HeardId> ids = new ArrayList<>();
    Monitor.Summary summary =
        Monitor.listen(
            recording,
            interest,
            new Monitor.Listener() {
              @Override
              public void page(Sighting sighting) {
                pages.add(sighting);
              }

              @Override
              public void stationId(HeardId id) {
                ids.add(id);
              }

              @Override
              public void scanned(float[][] block, int count, Duration time) {
                scanned.accept(block, count);
              }
            });
    return new Timeline(pages, ids, summary);
  }
}
