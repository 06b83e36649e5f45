package org.tonebench.signal.keyup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.alert.AlertTone;

/**
 * What goes on the air with a transmission's pages, in this order: the key-up delay, the pages, the
 * alert, the voice message and the station ID.
 *
 * @param delay carrier before the first page, for the transmitter and any repeater to come up
 * @param inverted whether to turn two-level data upside down
 */
public record KeyUp(
    Duration delay,
    Optional<AlertTone> alert,
    Optional<Signal> voice,
    Optional<Signal> stationId,
    boolean inverted) {

  private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);

  /** An assumption: keeps a sound from being heard as part of the page before it. */
  private static final Duration PAUSE = Duration.ofMillis(500);

  public KeyUp {
    if (delay.isNegative() || delay.compareTo(LONGEST_DELAY) > 0) {
      throw new Refusal(
          "a key-up delay is from 0 to "
              + Durations.text(LONGEST_DELAY)
              + ", not "
              + Durations.text(delay));
    }
  }

  /** Reads a time such as {@code 300 ms}; a bare number is seconds. */
  public static Duration time(String text) {
    return Durations.parse(text.matches("[0-9.]+") ? text + " s" : text);
  }

  /** Each key-up gets all of it, since each is for other pagers. */
  public List<Transmission> around(List<Transmission> keyUps) {
    return keyUps.stream().map(this::around).toList();
  }

  public Transmission around(Transmission pages) {
    List<KeyUpPart> parts = new ArrayList<>();
    if (!delay.isZero()) {
      parts.add(Signal.silence(delay));
    }
    parts.addAll(pages.parts());
    List<Signal> sounds = new ArrayList<>();
    Stream.concat(alert.map(AlertTone::signal).stream(), voice.stream())
        .forEach(sound -> sounds.addAll(List.of(Signal.silence(PAUSE), sound)));
    if (!sounds.isEmpty()) {
      List<Page> sent = pages.pages();
      parts.add(
          sent.isEmpty()
              ? Signal.join(sounds)
              : sent.get(sent.size() - 1).code().framed(Signal.join(sounds)));
    }
    stationId.ifPresent(parts::add);
    return new Transmission(parts, pages.guard(), pages.inverted() != inverted, pages.path());
  }
}
