package org.tonebench.runtime.transmit;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.plan.KeyUpPlanner;
import org.tonebench.runtime.queue.NextKeyUp;
import org.tonebench.runtime.queue.PageQueue;
import org.tonebench.runtime.queue.StationHealth;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;
import org.tonebench.signal.render.RenderedSignal;

/**
 * Sends the queue, one key-up after another, and watches the wires while there is nothing to send.
 */
public final class TransmitLoop implements Runnable {
  public static final Duration DEFAULT_BUSY_LIMIT = Duration.ofSeconds(15);
  public static final Duration TEST_TONE = Duration.ofSeconds(10);

  private static final Duration PROBE_EVERY = Duration.ofMillis(500);
  private static final Duration RETRY_AFTER = Duration.ofSeconds(1);
  private static final Duration BUSY_POLL = Duration.ofMillis(100);
  private static final Transmission NO_PAGES = Transmission.of(List.of());

  private final PageQueue queue;
  private final KeyUpPlanner planner;
  private final StationHealth health;
  private final GuardedTransmitter transmitter;
  private final AudioSettings audio;
  private final BusySignal busy;
  private final Duration busyLimit;
  private Optional<Long> lastIdNanos = Optional.empty();
  private boolean sentSinceId;
  private volatile boolean sending;

  public TransmitLoop(
      PageQueue queue,
      GuardedTransmitter transmitter,
      AudioSettings audio,
      BusySignal busy,
      Duration busyLimit) {
    this.queue = queue;
    planner = queue.planner();
    health = queue.health();
    this.transmitter = transmitter;
    this.audio = audio;
    this.busy = busy;
    this.busyLimit = busyLimit;
  }

  /** Keys up once with a steady tone, under the channel's guard. */
  public static void sendTestTone(
      StationProfile profile, Frequency tone, GuardedTransmitter transmitter, AudioSettings audio)
      throws IOException {
    List<Signal> parts =
        List.of(Signal.silence(profile.settings().keyUpDelay()), Signal.tone(tone, TEST_TONE));
    transmitter.send(audio.render(Transmission.of(parts).withGuard(profile.guard())));
  }

  /** Makes a page and drops it, so that the first real one does not wait for classes to load. */
  public void warmUp() {
    for (PanelButton button : planner.profile().buttons().stream().limit(1).toList()) {
      Transmission pages = planner.plan(List.of(button), "1").keyUps().get(0);
      RadioLink.render(planner.keyUp(pages, true), RenderedSignal.HIGHEST_RATE)
          .open()
          .read(new float[1]);
    }
  }

  /** Whether it is in a key-up, or in the rest after one. */
  public boolean isSending() {
    return sending;
  }

  /** Runs until the transmitter is closed. */
  @Override
  public void run() {
    try {
      while (!transmitter.isClosed()) {
        boolean due = queue.awaitDue(PROBE_EVERY);
        if ((!due || !health.faults().isEmpty()) && !transmitter.probe()) {
          Thread.sleep(PROBE_EVERY.toMillis());
        } else if (due) {
          sendNext(awaitClearChannel());
        } else if (sentSinceId && isIdDue() && !isBusy()) {
          identify();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      transmitter.close();
    }
  }

  /** The pages are chosen after the wait, so an urgent one that came meanwhile goes first. */
  private void sendNext(List<String> notes) throws InterruptedException {
    Optional<NextKeyUp> taken = queue.take();
    if (taken.isEmpty()) {
      return;
    }
    NextKeyUp next = taken.get();
    sending = true;
    try {
      queue.sent(next, send(next.pages()), notes);
      rest(next.pages());
    } catch (Refusal e) {
      queue.failed(next, e.reason());
    } catch (GuardedTransmitter.BrokenKeyUp e) {
      queue.broken(next, String.valueOf(e.getMessage()), e.wasHeard());
      recoverFrom(e, next.pages());
    } finally {
      sending = false;
    }
  }

  /** Pages since the last ID are identified at the interval, even if no further page comes. */
  private void identify() throws InterruptedException {
    try {
      send(NO_PAGES);
      rest(NO_PAGES);
    } catch (GuardedTransmitter.BrokenKeyUp e) {
      sentSinceId = !e.wasHeard();
      recoverFrom(e, NO_PAGES);
    }
  }

  private Instant send(Transmission pages) throws GuardedTransmitter.BrokenKeyUp {
    boolean identify = isIdDue();
    Instant keyed = transmitter.send(audio.render(planner.keyUp(pages, identify)));
    health.clear(StationHealth.StationPart.KEY_UP);
    sentSinceId = !identify;
    if (identify) {
      lastIdNanos = Optional.of(System.nanoTime());
    }
    return keyed;
  }

  /** The rest is played as silence, so that a recording of the output has it too. */
  private void rest(Transmission pages) {
    Duration rest = planner.restAfter(pages);
    try {
      if (!rest.isZero()) {
        transmitter.play(audio.render(Transmission.of(List.of(Signal.silence(rest)))));
      }
    } catch (IOException e) {
      health.fail(StationHealth.StationPart.AUDIO, String.valueOf(e.getMessage()));
    }
  }

  private void recoverFrom(IOException fault, Transmission pages) throws InterruptedException {
    if (!transmitter.isClosed()) {
      health.fail(
          StationHealth.StationPart.KEY_UP, "the last key-up failed: " + fault.getMessage());
      Thread.sleep(RETRY_AFTER.plus(planner.restAfter(pages)).toMillis());
    }
  }

  private boolean isIdDue() {
    PanelSettings settings = planner.profile().settings();
    return settings.stationId().isPresent()
        && lastIdNanos
            .filter(last -> System.nanoTime() - last < settings.idInterval().toNanos())
            .isEmpty();
  }

  /**
   * @return a note for the journal, where the channel stayed busy
   */
  private List<String> awaitClearChannel() throws InterruptedException {
    long start = System.nanoTime();
    while (isBusy()) {
      if (System.nanoTime() - start >= busyLimit.toNanos()) {
        return List.of("sent on a busy channel, after a wait of " + Durations.text(busyLimit));
      }
      Thread.sleep(BUSY_POLL.toMillis());
    }
    return List.of();
  }

  /** A busy signal that fails must not hold pages back. */
  private boolean isBusy() {
    try {
      boolean isBusy = busy.isBusy();
      health.clear(StationHealth.StationPart.BUSY_SIGNAL);
      return isBusy;
    } catch (IOException e) {
      health.fail(
          StationHealth.StationPart.BUSY_SIGNAL,
          e.getMessage() + ". Pages go out with no wait for a clear channel");
      return false;
    }
  }
}
