package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.tonebench.devices.model32.memory.Hardware;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.model.model32.ExpectedAlerts;
import org.tonebench.model.model32.ExpectedEvent;
import org.tonebench.model.model32.KeyAction;
import org.tonebench.model.model32.KeyStep;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.model.model32.PlainAction;
import org.tonebench.model.model32.PlainStep;
import org.tonebench.model.model32.Scenario;
import org.tonebench.model.model32.ScenarioStep;
import org.tonebench.model.model32.TimedAction;
import org.tonebench.model.model32.TimedStep;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Refusal;

/** A scenario's text as steps for a scene. */
public final class ScenarioSteps {
  /** Far above any call, and short enough to simulate at once. */
  private static final Duration LONGEST_STEP = Duration.ofHours(2);

  private ScenarioSteps() {}

  /** Reports each step that cannot be played. */
  public static void check(Scenario scenario, Hardware hardware, BiConsumer<Place, String> faults) {
    for (ScenarioStep step : scenario.getSteps()) {
      try {
        of(step, hardware);
      } catch (Refusal refusal) {
        faults.accept(
            step instanceof KeyStep ? Place.of(step, Literals.KEY_STEP__KEYS) : Place.of(step),
            refusal.reason());
      }
    }
    if (scenario.getSteps().stream()
        .noneMatch(step -> step instanceof ExpectedEvent || step instanceof ExpectedAlerts)) {
      faults.accept(
          Place.of(scenario, Literals.SCENARIO__TITLE),
          "this scenario expects nothing; add a line such as 'expect alerts nobody'");
    }
  }

  /** No steps for what is only checked afterwards. */
  static List<Step> of(ScenarioStep step, Hardware hardware) {
    if (step instanceof KeyStep keys) {
      return keys(keys.getAction(), Objects.requireNonNullElse(keys.getKeys(), ""), hardware);
    }
    if (step instanceof TimedStep timed) {
      return timed(timed.getAction(), Objects.requireNonNullElse(timed.getTime(), Duration.ZERO));
    }
    if (step instanceof PlainStep plain) {
      return List.of(
          plain.getAction() == PlainAction.HANG_UP
              ? Step.hangUp()
              : new Step.Act(
                  "the program memory is damaged",
                  Duration.ZERO,
                  inputs -> inputs.setMemoryLost(true)));
    }
    if (step instanceof ExpectedEvent expected) {
      return expected.isAbsent() ? List.of() : List.of(new Step.Await(test(expected)));
    }
    return ((ExpectedAlerts) step).getAlerts().isEmpty()
        ? List.of()
        : List.of(new Step.Await(event -> event.kind() == CallEvent.PAGE));
  }

  static Predicate<Event> test(ExpectedEvent expected) {
    String detail = Objects.requireNonNullElse(expected.getDetail(), "").toLowerCase(Locale.ROOT);
    return event ->
        event.kind() == expected.getEvent()
            && event.detail().toLowerCase(Locale.ROOT).contains(detail);
  }

  private static List<Step> keys(KeyAction action, String keys, Hardware hardware) {
    return switch (action) {
      case CALL ->
          List.of(
              Step.call(),
              new Step.Keys(
                  Step.Manner.DIALLED,
                  hardware.isDid()
                      ? fed(TelephoneKeys.of(keys.replace("-", "")), hardware.feedDigits())
                      : TelephoneKeys.of(keys)));
      case DIAL -> List.of(new Step.Keys(Step.Manner.DIALLED, TelephoneKeys.of(keys)));
      case MESSAGE -> List.of(new Step.Keys(Step.Manner.MESSAGE, TelephoneKeys.ofMessage(keys)));
      case PRESS -> List.of(new Step.Keys(Step.Manner.PRESSED, TelephoneKeys.of(keys)));
      case MOBILE_KEYS -> List.of(new Step.Keys(Step.Manner.MOBILE, TelephoneKeys.of(keys)));
    };
  }

  /** The exchange sends only the end of the number. */
  private static String fed(String number, int digits) {
    return number.substring(Math.max(0, number.length() - digits));
  }

  private static List<Step> timed(TimedAction action, Duration time) {
    if (time.compareTo(LONGEST_STEP) > 0) {
      throw new Refusal("a step lasts at most " + LONGEST_STEP.toHours() + " h");
    }
    return switch (action) {
      case WAIT -> List.of(Step.pause(time));
      case CHANNEL_BUSY ->
          List.of(
              new Step.Act(
                  "the channel is busy for " + Durations.text(time),
                  Duration.ZERO,
                  inputs -> inputs.occupyChannel(time)));
      // The short pause lets go of the key before whatever comes next.
      case MOBILE_TALKS ->
          List.of(
              new Step.Act(
                  "mobile talks for " + Durations.text(time),
                  time.plusMillis(1),
                  inputs -> inputs.keyMobile(time)));
    };
  }
}
