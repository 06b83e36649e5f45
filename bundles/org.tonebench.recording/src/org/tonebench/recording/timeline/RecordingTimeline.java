package org.tonebench.recording.timeline;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.audio.AudioClip;

/** All that a recording holds, in order of time. */
public record RecordingTimeline(
    List<RecordedPage> pages,
    List<HeardId> stationIds,
    List<HeardSound> sounds,
    RecordingScanner.ScanSummary summary) {
  public RecordingTimeline {
    pages = pages.stream().sorted(Comparator.comparing(page -> page.heard().start())).toList();
    stationIds = List.copyOf(stationIds);
    sounds = sounds.stream().sorted(Comparator.comparing(HeardSound::start)).toList();
  }

  /** Every format in an audio file. */
  public static RecordingTimeline of(Path file) {
    try (Recording recording = RecordingFiles.open(file)) {
      return of(recording, RecordingScanner.ScanOptions.all(), (block, count) -> {});
    }
  }

  public static RecordingTimeline of(AudioClip audio) {
    return of(RecordingFiles.of(audio), RecordingScanner.ScanOptions.all(), (block, count) -> {});
  }

  /** {@code scanned} sees each block, to draw it or to show progress; to cancel, it throws. */
  public static RecordingTimeline of(
      Recording recording,
      RecordingScanner.ScanOptions scanOptions,
      ObjIntConsumer<float[][]> scanned) {
    List<RecordedPage> pages = new ArrayList<>();
    List<HeardId> ids = new ArrayList<>();
    List<HeardSound> sounds = new ArrayList<>();
    RecordingScanner.ScanSummary summary =
        RecordingScanner.listen(
            recording,
            scanOptions,
            new RecordingScanner.ScanListener() {
              @Override
              public void page(RecordedPage recordedPage) {
                recordedPage.addTo(pages);
              }

              @Override
              public void stationId(HeardId id) {
                ids.add(id);
              }

              @Override
              public void sound(HeardSound sound) {
                sounds.add(sound);
              }

              @Override
              public void scanned(float[][] block, int count, Duration time) {
                scanned.accept(block, count);
              }
            });
    return new RecordingTimeline(pages, ids, sounds, summary);
  }
}
