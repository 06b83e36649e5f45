package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.model.finding.ModelPlace;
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

/** A scenario's text as steps for a simulation. */
public final class ScenarioSteps {
  /** Far above any call, and short enough to simulate at once. */
  private static final Duration LONGEST_STEP = Duration.ofHours(2);

  private ScenarioSteps() {}

  /** Reports each step that cannot be played. */
  public static void check(
      Scenario scenario, Model32Hardware hardware, BiConsumer<ModelPlace, String> faults) {
    for (ScenarioStep step : scenario.getSteps()) {
      try {
        of(step, hardware);
      } catch (Refusal refusal) {
        faults.accept(
            step instanceof KeyStep
                ? ModelPlace.of(step, Literals.KEY_STEP__KEYS)
                : ModelPlace.of(step),
            refusal.reason());
      }
    }
    if (scenario.getSteps().stream()
        .noneMatch(step -> step instanceof ExpectedEvent || step instanceof ExpectedAlerts)) {
      faults.accept(
          ModelPlace.of(scenario, Literals.SCENARIO__TITLE),
          "this scenario expects nothing; add a line such as 'expect alerts nobody'");
    }
  }

  /** No steps for what is only checked afterwards. */
  static List<CallStep> of(ScenarioStep step, Model32Hardware hardware) {
    if (step instanceof KeyStep keys) {
      return keys(keys.getAction(), Objects.requireNonNullElse(keys.getKeys(), ""), hardware);
    }
    if (step instanceof TimedStep timed) {
      return timed(timed.getAction(), Objects.requireNonNullElse(timed.getTime(), Duration.ZERO));
    }
    if (step instanceof PlainStep plain) {
      return List.of(
          plain.getAction() == PlainAction.HANG_UP
              ? CallStep.hangUp()
              : new CallStep.CallerAction(
                  "the program memory is damaged",
                  Duration.ZERO,
                  inputs -> inputs.setMemoryLost(true)));
    }
    if (step instanceof ExpectedEvent expected) {
      return expected.isAbsent() ? List.of() : List.of(new CallStep.AwaitedEvent(test(expected)));
    }
    return ((ExpectedAlerts) step).getAlerts().isEmpty()
        ? List.of()
        : List.of(new CallStep.AwaitedEvent(event -> event.kind() == CallEvent.PAGE));
  }

  static Predicate<TerminalEvent> test(ExpectedEvent expected) {
    String detail = Objects.requireNonNullElse(expected.getDetail(), "").toLowerCase(Locale.ROOT);
    return event ->
        event.kind() == expected.getEvent()
            && event.detail().toLowerCase(Locale.ROOT).contains(detail);
  }

  private static List<CallStep> keys(KeyAction action, String keys, Model32Hardware hardware) {
    return switch (action) {
      case CALL ->
          List.of(
              CallStep.call(),
              new CallStep.KeyPresses(
                  CallStep.DiallingManner.DIALLED,
                  hardware.isDid()
                      ? fed(TelephoneKeys.of(keys.replace("-", "")), hardware.feedDigits())
                      : TelephoneKeys.of(keys)));
      case DIAL ->
          List.of(new CallStep.KeyPresses(CallStep.DiallingManner.DIALLED, TelephoneKeys.of(keys)));
      case MESSAGE ->
          List.of(
              new CallStep.KeyPresses(
                  CallStep.DiallingManner.MESSAGE, TelephoneKeys.ofMessage(keys)));
      case PRESS ->
          List.of(new CallStep.KeyPresses(CallStep.DiallingManner.PRESSED, TelephoneKeys.of(keys)));
      case MOBILE_KEYS ->
          List.of(new CallStep.KeyPresses(CallStep.DiallingManner.MOBILE, TelephoneKeys.of(keys)));
    };
  }

  /** The exchange sends only the end of the number. */
  private static String fed(String number, int digits) {
    return number.substring(Math.max(0, number.length() - digits));
  }

  private static List<CallStep> timed(TimedAction action, Duration time) {
    if (time.compareTo(LONGEST_STEP) > 0) {
      throw new Refusal("a step lasts at most " + LONGEST_STEP.toHours() + " h");
    }
    return switch (action) {
      case WAIT -> List.of(CallStep.pause(time));
      case CHANNEL_BUSY ->
          List.of(
              new CallStep.CallerAction(
                  "the channel is busy for " + Durations.text(time),
                  Duration.ZERO,
                  inputs -> inputs.occupyChannel(time)));
      // The short pause lets go of the key before whatever comes next.
      case MOBILE_TALKS ->
          List.of(
              new CallStep.CallerAction(
                  "mobile talks for " + Durations.text(time),
                  time.plusMillis(1),
                  inputs -> inputs.keyMobile(time)));
    };
  }
}
