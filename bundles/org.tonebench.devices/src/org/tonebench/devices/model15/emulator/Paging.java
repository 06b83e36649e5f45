package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.devices.model15.emulator.Transmitter.Outgoing;
import org.tonebench.devices.model15.format.Call;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;

/** Normal operation: entering, stacking, sending and re-sending pages. */
final class Paging implements Mode {
  private static final Duration BETWEEN_REPEATS = Duration.ofSeconds(1);

  private enum State {
    ENTERING,
    HELD,
    REPEATING,
    SENT,
    INVALID
  }

  private final Settings settings;
  private final Transmitter transmitter;
  private final Deque<Settings.Entry> stack = new ArrayDeque<>();
  private final BatterySaver saver;
  private Entry entry;
  private State state = State.ENTERING;
  private List<Outgoing> batch = List.of();
  private Optional<String> fault = Optional.empty();
  private boolean continuous;

  /** What the display and the status show until the next key. */
  private String flash = "";

  private String remark = "";

  Paging(Settings settings, Transmitter transmitter) {
    this.settings = settings;
    this.transmitter = transmitter;
    saver = new BatterySaver(transmitter);
    entry = new Entry(settings);
    clear();
  }

  Entry entry() {
    return entry;
  }

  /** Whether something has been keyed that PAGE has not yet been pressed for. */
  boolean isPending() {
    return state == State.ENTERING && (!entry.keys().isEmpty() || !stack.isEmpty());
  }

  boolean hasSent() {
    return state == State.SENT;
  }

  Optional<String> fault() {
    return fault;
  }

  void clear() {
    stack.clear();
    continuous = Boolean.TRUE.equals(settings.unit().getContinuousTest());
    flash = "";
    remark = "";
    begin();
  }

  void makeContinuous() {
    clear();
    continuous = true;
  }

  @Override
  public boolean press(String key) {
    flash = "";
    remark = "";
    saver.noteKey();
    if (key.equals(Keys.CLEAR)) {
      if (state == State.ENTERING && !entry.message().isEmpty()) {
        entry.askFor(entry.messaging());
      } else {
        clear();
      }
    } else if (state != State.HELD && state != State.REPEATING) {
      switch (key) {
        case Keys.PAGE -> page();
        case Keys.ENTER -> enter();
        default -> digit(key);
      }
    }
    return true;
  }

  @Override
  public void runUntil(Duration time) {
    if (state == State.HELD && !transmitter.isBusy()) {
      send();
    }
    while (state == State.REPEATING
        && !transmitter.isBusy()
        && transmitter.now().plus(BETWEEN_REPEATS).compareTo(time) <= 0) {
      transmitter.advanceTo(transmitter.now().plus(BETWEEN_REPEATS));
      send();
    }
    if (state != State.HELD && state != State.REPEATING && saver.runUntil(time, isPending())) {
      clear();
    }
  }

  @Override
  public String display() {
    if (!flash.isEmpty()) {
      return flash;
    }
    return state == State.REPEATING
        ? Transmitter.PAGING
        : entry.display(settings.make() == Model15Make.MODEL15B ? 6 : 4);
  }

  @Override
  public String status() {
    return !remark.isEmpty()
        ? remark
        : switch (state) {
          case HELD -> "flashing quickly: the page waits until the channel has been free for 2 s";
          case REPEATING -> "continuous transmit, until CLEAR";
          case SENT -> "sent; PAGE sends it again";
          case INVALID -> "blinking slowly: " + fault.orElseThrow();
          case ENTERING ->
              entry.messaging().isPresent()
                  ? "key the message, then PAGE"
                  : entry.isFull()
                      ? "ready for PAGE"
                      : entry.slot().isPresent() ? "key the pager number" : "key a leading digit";
        };
  }

  private void begin() {
    entry = new Entry(settings);
    state = State.ENTERING;
    fault = Optional.empty();
  }

  private void digit(String key) {
    if (state != State.ENTERING) {
      begin();
    }
    if (!entry.add(key)) {
      remark =
          entry.keys().isEmpty()
              ? "blinks: no format has the leading digit " + key
              : "it takes no more keys";
    } else if (settings.autoPage() && entry.messaging().isEmpty() && entry.isFull()) {
      page();
    }
  }

  private void enter() {
    if (entry.number().isEmpty() || entry.messaging().isPresent()) {
      return;
    }
    var keyed = new Settings.Entry(entry.slot().orElseThrow(), entry.number());
    if (stack.size() == Settings.STACK_DEPTH) {
      remark = "the entry stack is full";
    } else if (!isStackable(keyed)) {
      remark = "the entry stack takes no digital page, and none with a message or a mute";
    } else {
      stack.push(keyed);
      transmitter.log(Transmitter.STACKED, entry.keys() + " is stacked");
      begin();
      flash = Transmitter.STACKED;
    }
  }

  /** A number is not checked until it is to be sent. */
  private static boolean isStackable(Settings.Entry keyed) {
    try {
      return keyed.slot().stacks(keyed.call());
    } catch (Refusal invalid) {
      return !keyed.slot().keying().isDigital();
    }
  }

  private void page() {
    List<Outgoing> calls = new ArrayList<>();
    fault = Optional.empty();
    try {
      if (!entry.number().isEmpty() && !takeCurrent(calls)) {
        return;
      }
      entry
          .fixedStack()
          .ifPresent(
              fixed ->
                  fixed
                      .getDial()
                      .forEach(
                          keys ->
                              calls.add(outgoing(settings.entry(keys).orElseThrow(), Page::to))));
      while (!stack.isEmpty()) {
        calls.add(outgoing(stack.pop(), Page::to));
      }
    } catch (Refusal invalid) {
      fault = Optional.of(invalid.reason());
      stack.clear();
      state = State.INVALID;
    }
    entry.askFor(Optional.empty());
    batch = calls;
    if (!calls.isEmpty()) {
      state = State.HELD;
      runUntil(transmitter.now());
    }
  }

  /** False where the call is not to be sent yet. */
  private boolean takeCurrent(List<Outgoing> calls) {
    var keyed = new Settings.Entry(entry.slot().orElseThrow(), entry.number());
    Call call = keyed.call();
    if (call.equals(Call.BATTERY_SAVER)) {
      boolean on = saver.toggle(((HscOrder) keyed.slot().order()).getBatterySaver());
      begin();
      flash = on ? "on" : "OFF";
      transmitter.log(flash, call.title() + " is " + (on ? "on" : "off"));
      runUntil(transmitter.now());
      return false;
    }
    if (call.messaging().isPresent() && entry.messaging().isEmpty()) {
      entry.askFor(call.messaging());
      state = State.ENTERING;
      return false;
    }
    calls.add(outgoing(keyed, entry::page));
    return true;
  }

  private Outgoing outgoing(Settings.Entry keyed, Function<Code, Page> page) {
    Call call = keyed.call();
    if (Boolean.TRUE.equals(settings.unit().getAutoScroll())) {
      transmitter.log(
          keyed.slot().leadingDigit() + keyed.slot().strap() + keyed.keys(),
          "auto-scroll shows the whole number");
    }
    return new Outgoing(call, call.code().map(page), keyed.slot().keying().isDigital());
  }

  private void send() {
    saver.awaitPagers(batch);
    if (!transmitter.page(
        batch, entry.fixedStack().map(FixedStack::getAlert).orElse(AlertSound.NONE), settings)) {
      clear();
      return;
    }
    state = fault.isPresent() ? State.INVALID : continuous ? State.REPEATING : State.SENT;
    if (state == State.SENT && entry.number().isEmpty()) {
      begin();
    }
  }
}
