package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.dtmf.DtmfKeypad;
import org.tonebench.signal.morse.MorseCode;

/**
 * A programmed Model 32 with a telephone on an end-to-end line. The caller says nothing, so a
 * key-up ends with its page.
 */
public final class Model32Emulator implements EncoderEmulator {
  private static final String CALL = "<call>";
  private static final String HANG_UP = "<hang-up>";
  private static final String READY = "On hook: press a key to call";

  private final Model32Hardware hardware;
  private TerminalMemory memory;
  private Optional<String> pressed = Optional.empty();
  private final List<ScenarioResult.TimelineEvent> earlierCalls = new ArrayList<>();
  private CallOutcome last;
  private boolean idDue;

  /**
   * One call.
   *
   * @param talkTime all that the caller was offered
   * @param unused whether keys or a message were given that the terminal never asked for
   * @param lockedOut whether the caller was turned away for want of the security code
   */
  public record CallOutcome(
      List<TerminalEvent> events,
      List<ScenarioResult.TimelineEvent> timeline,
      String display,
      String status,
      Duration talkTime,
      boolean unused,
      boolean lockedOut) {
    public List<Transmission> sent() {
      return events.stream().flatMap(event -> event.sent().stream()).toList();
    }

    /** What the caller seems to have overlooked. */
    public Optional<String> hint() {
      if (lockedOut) {
        return Optional.of("the terminal wants its security code after the pager code");
      }
      return Optional.of("the call ended with keys or a message that the terminal never asked for")
          .filter(any -> unused);
    }
  }

  private record CallRun(CallOutcome outcome, TerminalMemory after, boolean ended) {}

  public Model32Emulator(TerminalMemory memory) {
    this.memory = memory;
    hardware = Model32Hardware.forMemory(memory);
    last = idle();
  }

  @Override
  public List<Transmission> dial(String keys, String message) {
    return call(keys.replaceFirst("(?i)<page>\\h*$", ""), message).sent();
  }

  /**
   * One call with just these keys, and the message where the terminal asks for one.
   *
   * @throws Refusal if a telephone lacks a key, or the pager's display could not take the message
   */
  public CallOutcome call(String keys, String message) {
    List<CallStep> steps =
        new ArrayList<>(
            List.of(
                CallStep.call(),
                new CallStep.KeyPresses(CallStep.DiallingManner.DIALLED, TelephoneKeys.of(keys))));
    if (!message.isEmpty()) {
      steps.add(
          new CallStep.KeyPresses(
              CallStep.DiallingManner.MESSAGE, TelephoneKeys.ofMessage(message)));
    }
    CallRun run = run(steps, false);
    if (!message.isEmpty() && !run.outcome().unused()) {
      requireWhole(message, run.outcome());
    }
    return keep(run);
  }

  private static void requireWhole(String message, CallOutcome outcome) {
    String meant = message.replace('*', '-');
    List<Page> pages = outcome.sent().stream().flatMap(sent -> sent.pages().stream()).toList();
    if (pages.isEmpty()
        || message.contains("**")
        || pages.stream().anyMatch(page -> page.message().equals(meant))) {
      return;
    }
    Page page = pages.get(pages.size() - 1);
    String format = page.code().format();
    if (meant.contains("-") && !page.message().contains("-") || meant.contains("--")) {
      throw new Refusal(
          "the Model 32 cannot send "
              + (meant.contains("--")
                  ? "two hyphens running"
                  : "\"-\" in a " + format + " message"));
    }
    throw new Refusal(
        "the Model 32 sends "
            + format
            + " messages of at most "
            + page.message().length()
            + " characters; this one has "
            + meant.length());
  }

  @Override
  public AirTime airTime(String keys, String message) {
    AirTime paging = AirTime.of(dial(keys, message));
    return last.talkTime().isZero() ? paging : paging.thenTalk(last.talkTime());
  }

  @Override
  public Optional<AirTime.StationId> stationId() {
    return Optional.of(memory.string(Model32Memory.STATION_ID))
        .filter(letters -> !letters.isEmpty())
        .map(
            letters ->
                new AirTime.StationId(
                    memory
                        .time(Model32Memory.KEY_UP_DELAY)
                        .plus(MorseCode.signal(letters).length()),
                    memory.time(Model32Memory.ID_INTERVAL)));
  }

  @Override
  public void makeIdDue() {
    idDue = true;
  }

  @Override
  public List<List<String>> keypad() {
    return Stream.concat(
            IntStream.range(0, 4)
                .mapToObj(
                    row -> List.of(DtmfKeypad.KEYS.substring(4 * row, 4 * row + 4).split(""))),
            Stream.of(List.of(CALL, HANG_UP)))
        .toList();
  }

  /** The call so far is played again with each new key, since the flowcharts cannot be paused. */
  @Override
  public List<Transmission> press(String key) {
    if (key.equals(CALL) || key.equals(HANG_UP)) {
      pressed.ifPresent(keys -> keep(replay(keys)));
      last = idle();
      if (key.equals(HANG_UP)) {
        return List.of();
      }
    }
    String keys = pressed.orElse("") + (key.equals(CALL) ? "" : TelephoneKeys.of(key));
    CallRun run = replay(keys);
    if (run.ended()) {
      return keep(run).sent();
    }
    pressed = Optional.of(keys);
    last = run.outcome();
    return List.of();
  }

  /** What it holds now, after all that was keyed in program mode. */
  public TerminalMemory memory() {
    return memory.copy();
  }

  @Override
  public String display() {
    return last.display();
  }

  @Override
  public String status() {
    return last.status();
  }

  /** The calls follow one another with no pause. */
  @Override
  public List<ScenarioResult.TimelineEvent> timeline() {
    return Stream.concat(
            earlierCalls.stream(),
            pressed.stream().flatMap(any -> afterEarlierCalls(last).stream()))
        .toList();
  }

  private List<ScenarioResult.TimelineEvent> afterEarlierCalls(CallOutcome call) {
    Duration start =
        earlierCalls.isEmpty() ? Duration.ZERO : earlierCalls.get(earlierCalls.size() - 1).time();
    return call.timeline().stream()
        .map(entry -> new ScenarioResult.TimelineEvent(start.plus(entry.time()), entry.event()))
        .toList();
  }

  private CallRun replay(String keys) {
    return run(
        List.of(CallStep.call(), new CallStep.KeyPresses(CallStep.DiallingManner.DIALLED, keys)),
        true);
  }

  private CallRun run(List<CallStep> steps, boolean live) {
    var simulation = new CallSimulation(steps, live);
    var terminal = new RunningTerminal(simulation, memory.copy(), hardware);
    if (idDue) {
      terminal.transmitter().makeIdDue();
    }
    boolean ended = simulation.play(terminal::serveOneCall);
    return new CallRun(
        new CallOutcome(
            simulation.events(),
            simulation.timeline(),
            terminal.display(),
            ended ? summary(simulation.events()) : waiting(simulation),
            terminal.talkTime(),
            !simulation.isDone(),
            terminal.hasLockedOut()),
        terminal.memory(),
        ended);
  }

  private CallOutcome keep(CallRun run) {
    memory = run.after();
    idDue = false;
    pressed = Optional.empty();
    last = run.outcome();
    earlierCalls.addAll(afterEarlierCalls(last));
    return last;
  }

  private static String waiting(CallSimulation simulation) {
    TerminalEvent latest = simulation.events().get(simulation.events().size() - 1);
    return simulation.prompt().words()
        + (simulation.prompt() == TelephonePrompt.COMMAND
                || simulation.prompt() == TelephonePrompt.RETRY
            ? " (" + latest.text() + ")"
            : "");
  }

  private static String summary(List<TerminalEvent> events) {
    Set<CallEvent> notable =
        EnumSet.of(
            CallEvent.PAGE,
            CallEvent.INVALID_CODE,
            CallEvent.WRONG_SECURITY_CODE,
            CallEvent.TIME_OUT,
            CallEvent.BUSY_TONE,
            CallEvent.PROGRAM_EXIT);
    return events.stream()
        .filter(event -> notable.contains(event.kind()))
        .map(
            event ->
                event.kind().getLiteral().replace('-', ' ')
                    + (event.detail().isEmpty() ? "" : " (" + event.detail() + ")"))
        .collect(Collectors.joining(", ", "Call ended: ", ""));
  }

  private static CallOutcome idle() {
    return new CallOutcome(
        List.of(), List.of(), RunningTerminal.IDLE, READY, Duration.ZERO, false, false);
  }
}
