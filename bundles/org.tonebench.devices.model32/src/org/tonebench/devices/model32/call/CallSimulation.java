package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tonebench.base.Durations;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.model32.CallEvent;

/**
 * Plays steps against a terminal. The terminal's flowcharts are plain sequential code: whenever
 * they wait, the simulation moves the clock on and takes the steps that fall due.
 */
final class CallSimulation {
  /** A simulation that has stood still for longer than any of the terminal's timers is over. */
  static final Duration PATIENCE = Duration.ofHours(1);

  static final Duration KEY_TIME = Duration.ofMillis(200);

  private final TerminalInputs inputs = new TerminalInputs();
  private final List<CallStep> steps;
  private final boolean live;
  private final List<TerminalEvent> events = new ArrayList<>();
  private final List<ScenarioResult.TimelineEvent> timeline = new ArrayList<>();
  private final Map<Integer, Integer> awaited = new HashMap<>();
  private int next;
  private int nextKey;
  private int nextEvent;
  private Duration readyAt = Duration.ZERO;
  private TelephonePrompt prompt = TelephonePrompt.NONE;

  /** Unwinds the flowcharts when nothing more can happen. */
  private static final class SimulationEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SimulationEnded() {
      super(null, null, false, false);
    }
  }

  /**
   * A {@code live} simulation stops where the terminal asks for a key that has not been pressed
   * yet.
   */
  CallSimulation(List<CallStep> steps, boolean live) {
    this.steps = steps;
    this.live = live;
  }

  /** Whether the terminal got to its end, and was not left waiting. */
  boolean play(Runnable terminal) {
    try {
      terminal.run();
      act();
      return true;
    } catch (SimulationEnded over) {
      return false;
    }
  }

  TerminalInputs inputs() {
    return inputs;
  }

  Duration now() {
    return inputs.now();
  }

  void log(CallEvent kind, String detail) {
    log(new TerminalEvent(now(), kind, detail, Optional.empty()));
  }

  void logNoKey(Duration waited) {
    log(CallEvent.TIME_OUT, "no key for " + Durations.text(waited));
  }

  void log(TerminalEvent event) {
    events.add(event);
    timeline.add(new ScenarioResult.TimelineEvent(event.time(), event.text()));
  }

  /** Waits until something is so, or the time is up; says which. */
  boolean await(Duration longest, BooleanSupplier condition) {
    Duration deadline = now().plus(longest);
    while (true) {
      act();
      if (condition.getAsBoolean()) {
        return true;
      }
      if (inputs.isPast(deadline)) {
        return false;
      }
      if (live && isDone() && prompt.asks() || inputs.isPast(readyAt.plus(PATIENCE))) {
        throw new SimulationEnded();
      }
      inputs.advance(deadline, readyAt);
    }
  }

  /** Lets time pass while the terminal listens to nobody. */
  void pass(Duration length) {
    await(length, () -> false);
    inputs.forgetKeys();
  }

  /** The next key from a mobile. */
  Optional<Character> mobileKey(Duration longest) {
    await(longest, () -> !inputs.mobileKeys().isEmpty());
    return Optional.ofNullable(inputs.mobileKeys().poll());
  }

  TelephonePrompt prompt() {
    return prompt;
  }

  void setPrompt(TelephonePrompt waitingFor) {
    prompt = waitingFor;
  }

  boolean isDone() {
    return next == steps.size();
  }

  /** Whether every step has been taken, and has had its time. */
  boolean isFinished() {
    return isDone() && inputs.isPast(readyAt);
  }

  int stepsTaken() {
    return next;
  }

  List<TerminalEvent> events() {
    return events;
  }

  List<ScenarioResult.TimelineEvent> timeline() {
    return timeline;
  }

  /** The index of the event that a step waited for, if it came. */
  Optional<Integer> awaitedBy(int step) {
    return Optional.ofNullable(awaited.get(step));
  }

  private void act() {
    while (!isDone() && inputs.isPast(readyAt) && take(steps.get(next))) {
      next++;
      nextKey = 0;
      readyAt = Durations.max(readyAt, now());
    }
  }

  /** Says whether the step is complete. */
  private boolean take(CallStep step) {
    if (step instanceof CallStep.KeyPresses keys) {
      return keys.keys().isEmpty() || press(keys);
    }
    if (step instanceof CallStep.CallerAction act) {
      note(act.words());
      act.change().accept(inputs);
      readyAt = now().plus(act.length());
      return true;
    }
    while (nextEvent < events.size()) {
      if (((CallStep.AwaitedEvent) step).test().test(events.get(nextEvent++))) {
        awaited.put(next, nextEvent - 1);
        return true;
      }
    }
    return false;
  }

  private boolean press(CallStep.KeyPresses run) {
    char key = run.keys().charAt(nextKey);
    if (!run.manner().isDue(key, prompt)) {
      return false;
    }
    if (nextKey++ == 0) {
      note(run.manner().words() + " " + run.keys());
    }
    boolean last = nextKey == run.keys().length();
    readyAt = now().plus(KEY_TIME);
    if (run.manner() == CallStep.DiallingManner.MOBILE) {
      inputs.keyMobile(last ? KEY_TIME.dividedBy(2) : KEY_TIME.multipliedBy(2));
      inputs.mobileKeys().add(key);
    } else {
      inputs.phoneKeys().add(key);
    }
    return last;
  }

  private void note(String words) {
    if (!words.isEmpty()) {
      timeline.add(new ScenarioResult.TimelineEvent(now(), words));
    }
  }
}
