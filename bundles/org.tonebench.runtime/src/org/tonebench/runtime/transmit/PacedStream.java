package org.tonebench.runtime.transmit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;
import org.tonebench.signal.audio.AudioClip;

/** Writes signed 16-bit samples to a stream at the pace of real time. */
public final class PacedStream implements AudioSink {
  private static final int BLOCKS_A_SECOND = 50;

  /** The stream is kept this far ahead, so that a player behind it does not run dry. */
  private static final long LEAD_NANOS = 60_000_000;

  private final OutputStream out;
  private boolean closed;

  public PacedStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void probe() throws IOException {
    if (closed) {
      throw new IOException("cannot write the audio to standard output");
    }
  }

  @Override
  public void play(AudioClip audio) throws IOException {
    long start = System.nanoTime();
    long written = 0;
    var blocks = new SampleBlocks(audio, audio.sampleRate() / BLOCKS_A_SECOND);
    for (byte[] block = blocks.next(); block.length > 0; block = blocks.next()) {
      waitUntil(start + written * 1_000_000_000 / audio.sampleRate() - LEAD_NANOS);
      try {
        out.write(block);
        out.flush();
      } catch (IOException e) {
        closed = true;
        probe();
      }
      written += block.length / Short.BYTES;
    }
    waitUntil(start + written * 1_000_000_000 / audio.sampleRate());
  }

  static void waitUntil(long nanoTime) {
    for (long left = nanoTime - System.nanoTime(); left > 0; left = nanoTime - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
