package org.tonebench.cli.audio;

import java.io.ByteArrayInputStream;
import java.util.OptionalInt;
import org.tonebench.recording.Recording;
import org.tonebench.recording.RecordingFiles;
import org.tonebench.signal.radio.PageScanner;
import org.tonebench.signal.radio.PagingFormats;

/** Has Java load the audio readers and the decoders, by setting them up for a moment of silence. */
public final class DecoderLoading implements Runnable {
  private static final int SILENT_BYTES = 64;

  private final Thread thread = new Thread(this, "decoder loading");

  private DecoderLoading() {}

  /** Begins on a thread of its own. */
  public static DecoderLoading begin() {
    var loading = new DecoderLoading();
    loading.thread.setDaemon(true);
    loading.thread.start();
    return loading;
  }

  /**
   * Comes before any other use of the decoders: threads that set up classes can lock each other.
   */
  public void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    var silence = new ByteArrayInputStream(new byte[SILENT_BYTES]);
    try (Recording recording = RecordingFiles.open(silence, "silence", OptionalInt.empty())) {
      new PageScanner(recording.sampleRate(), PagingFormats.all(), page -> {});
    }
  }
}
