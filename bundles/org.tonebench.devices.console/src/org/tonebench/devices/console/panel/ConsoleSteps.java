package org.tonebench.devices.console.panel;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/**
 * Rounds tones and times to the steps in which a console takes them. A half step rounds up.
 *
 * @param toneStep empty for an encoder that takes any tone
 * @param timeStep empty for one that takes any time
 */
public record ConsoleSteps(Optional<Frequency> toneStep, Optional<Duration> timeStep) {
  public static ConsoleSteps of(MemoryImage memory) {
    return memory.map() == PanelMemory.CONSOLE
        ? new ConsoleSteps(
            Optional.of(memory.get(PanelMemory.TONE_STEP, Frequency.class)),
            Optional.of(memory.time(PanelMemory.TIME_STEP)))
        : new ConsoleSteps(Optional.empty(), Optional.empty());
  }

  /**
   * A two-tone or long-tone code on the steps. Any other format has tones and times of its own,
   * which are not entered one by one, so its code is unchanged.
   *
   * @throws Refusal if the result is no code
   */
  public PagerCode code(PagerCode code) {
    if (!(code instanceof TimedCode timed)) {
      return code;
    }
    List<Frequency> tones = timed.tones().stream().map(this::tone).toList();
    List<Duration> wanted = PageTimings.lengths(timed);
    List<Duration> held =
        wanted.size() == 1
            ? List.of(length(wanted.get(0)))
            : List.of(length(wanted.get(0)), pause(wanted.get(1)), length(wanted.get(2)));
    return TimedCode.of(tones, held.equals(wanted) ? timed.timing() : PageTimings.of(held));
  }

  /** A time that may round to nothing. */
  public Duration pause(Duration time) {
    return timeStep
        .map(Duration::toNanos)
        .map(step -> Duration.ofNanos((time.toNanos() + step / 2) / step * step))
        .orElse(time);
  }

  /** A tone lasts at least one step. */
  private Duration length(Duration time) {
    return Durations.max(pause(time), timeStep.orElse(Duration.ZERO));
  }

  private Frequency tone(Frequency tone) {
    return toneStep
        .map(step -> BigDecimal.valueOf(step.hertz()))
        .map(
            step ->
                BigDecimal.valueOf(tone.hertz())
                    .divide(step, 0, RoundingMode.HALF_UP)
                    .multiply(step))
        .map(hertz -> new Frequency(hertz.doubleValue()))
        .orElse(tone);
  }
}
