package org.tonebench.runtime.transmit;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.tonebench.base.Durations;
import org.tonebench.runtime.queue.StationHealth;
import org.tonebench.signal.audio.AudioClip;

/**
 * The keying line and the audio output together. It never leaves the transmitter keyed: it unkeys
 * at its start, after every key-up however that ends, at a time limit, and when it is closed. An
 * unkey that fails is owed, and is tried again before anything else.
 */
public final class GuardedTransmitter implements AutoCloseable {
  /** How much longer than its audio a key-up may take. */
  public static final Duration GRACE = Duration.ofSeconds(3);

  /**
   * The key is held this long after the audio, for what is still in a card's or a pipe's buffer.
   */
  private static final Duration HANG = Duration.ofMillis(100);

  /** A key-up that did not go out whole. */
  public static final class BrokenKeyUp extends IOException {
    private static final long serialVersionUID = 1L;
    private final boolean heard;

    BrokenKeyUp(IOException cause, boolean heard) {
      super(cause.getMessage(), cause);
      this.heard = heard;
    }

    /** Whether some of it may have been on the air. */
    boolean wasHeard() {
      return heard;
    }
  }

  @FunctionalInterface
  private interface WireAction {
    void run() throws IOException;
  }

  private final PttLine ptt;
  private final AudioSink sink;
  private final StationHealth health;
  private final ScheduledThreadPoolExecutor watchdog = new ScheduledThreadPoolExecutor(1);

  /** True at the start, since an earlier run may have been killed on the air. */
  private boolean mayBeKeyed = true;

  private volatile boolean closed;
  private volatile boolean overran;

  public GuardedTransmitter(PttLine ptt, AudioSink sink, StationHealth health) {
    this.ptt = ptt;
    this.sink = sink;
    this.health = health;
    watchdog.setRemoveOnCancelPolicy(true);
    watchdog.setKeepAliveTime(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    watchdog.allowCoreThreadTimeOut(true);
  }

  /** Tries both wires, and tells the station's health what it finds. */
  public boolean probe() {
    boolean keying =
        works(
            StationHealth.StationPart.KEYING,
            () -> {
              unkey();
              ptt.probe();
            });
    return works(StationHealth.StationPart.AUDIO, () -> limited(Duration.ZERO, sink::probe))
        && keying;
  }

  /**
   * @return when the transmitter was keyed
   */
  public Instant send(AudioClip audio) throws BrokenKeyUp {
    boolean heard = false;
    try {
      try {
        key();
        Instant keyed = Instant.now();
        heard = true;
        play(audio);
        if (ptt != PttLine.NONE) {
          PacedStream.waitUntil(System.nanoTime() + HANG.toNanos());
        }
        confirmKeyed();
        return keyed;
      } finally {
        works(StationHealth.StationPart.KEYING, this::unkey);
      }
    } catch (IOException e) {
      throw new BrokenKeyUp(e, heard);
    }
  }

  /** Plays within the time limit, and does not key. */
  void play(AudioClip audio) throws IOException {
    limited(
        Durations.ofSeconds((double) audio.length() / audio.sampleRate()), () -> sink.play(audio));
  }

  boolean isClosed() {
    return closed;
  }

  /** Unkeys, and keys no more. Any thread may call it. */
  @Override
  public void close() {
    closed = true;
    works(StationHealth.StationPart.KEYING, this::unkey);
  }

  private synchronized void key() throws IOException {
    requireOpen();
    mayBeKeyed = true;
    ptt.set(true);
  }

  private synchronized void confirmKeyed() throws IOException {
    requireOpen();
    ptt.confirmKeyed();
  }

  private synchronized void unkey() throws IOException {
    if (mayBeKeyed) {
      ptt.set(false);
      mayBeKeyed = false;
    }
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("the station is stopping");
    }
  }

  private void limited(Duration length, WireAction action) throws IOException {
    overran = false;
    Future<?> alarm =
        watchdog.scheduleWithFixedDelay(
            this::overrun, length.plus(GRACE).toMillis(), 1000, TimeUnit.MILLISECONDS);
    try {
      action.run();
    } finally {
      alarm.cancel(false);
    }
    if (overran) {
      throw new IOException("the audio output was stuck");
    }
  }

  /** It repeats while the audio is stuck, in case the first unkey fails. */
  private void overrun() {
    overran = true;
    works(StationHealth.StationPart.KEYING, this::unkey);
    health.fail(
        StationHealth.StationPart.AUDIO,
        "the audio output is stuck, so the transmitter was unkeyed at its time limit");
    sink.abort();
  }

  /** A part that comes back also ends the blame for the last key-up. */
  private boolean works(StationHealth.StationPart part, WireAction action) {
    try {
      action.run();
    } catch (IOException e) {
      health.fail(part, String.valueOf(e.getMessage()));
      return false;
    }
    if (health.clear(part)) {
      health.clear(StationHealth.StationPart.KEY_UP);
    }
    return true;
  }
}
