package org.tonebench.cli.audio;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.io.FileContent;
import org.tonebench.cli.shell.CommandStreams;
import org.tonebench.recording.Recording;
import org.tonebench.recording.spectrogram.Spectrogram;
import org.tonebench.recording.spectrogram.SpectrogramPng;

/** What a command shows of a scan: its progress, its timeline, and a spectrogram on request. */
public final class ScanDisplay {
  private final ReadingProgress progress;
  private final TimelinePrinter timeline;
  private final Optional<Spectrogram> spectrogram;

  public ScanDisplay(CommandStreams terminal, Recording recording, boolean draws) {
    progress = new ReadingProgress(terminal, recording);
    timeline = new TimelinePrinter(terminal, progress, recording.progress().isEmpty());
    spectrogram = draws ? Optional.of(new Spectrogram(recording.sampleRate())) : Optional.empty();
  }

  public TimelinePrinter timeline() {
    return timeline;
  }

  /** Takes a block, which has brought the scan to {@code time}. */
  public void scanned(float[][] block, int count, Duration time) {
    if (spectrogram.isPresent()) {
      spectrogram.get().acceptMix(block, count);
    }
    timeline.reached(time);
    progress.reached(time);
  }

  /** The scan has ended, or failed. */
  public void finish() {
    progress.clear();
    timeline.finish();
  }

  /** The spectrogram that was asked for, as a PNG. */
  public FileContent picture(List<SpectrogramPng.MarkedSpan> marks) {
    spectrogram.orElseThrow().finish();
    return SpectrogramPng.of(spectrogram.get(), marks);
  }
}
