package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.base.Refusal;
import org.tonebench.devices.model15.emulator.Model15Transmitter.OutgoingKeyUp;
import org.tonebench.devices.model15.format.KeyedCall;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** Normal operation: entering, stacking, sending and re-sending pages. */
final class PagingMode implements OperatingMode {
  private static final Duration BETWEEN_REPEATS = Duration.ofSeconds(1);

  private enum PagingState {
    ENTERING,
    HELD,
    REPEATING,
    SENT,
    INVALID
  }

  private final Model15Settings settings;
  private final Model15Transmitter transmitter;
  private final Deque<Model15Settings.KeyedNumber> stack = new ArrayDeque<>();
  private final HscBatterySaver saver;
  private KeypadEntry entry;
  private PagingState state = PagingState.ENTERING;
  private List<OutgoingKeyUp> batch = List.of();
  private Optional<String> fault = Optional.empty();
  private boolean continuous;

  /** What the display and the status show until the next key. */
  private String flash = "";

  private String remark = "";

  PagingMode(Model15Settings settings, Model15Transmitter transmitter) {
    this.settings = settings;
    this.transmitter = transmitter;
    saver = new HscBatterySaver(transmitter);
    entry = new KeypadEntry(settings);
    clear();
  }

  KeypadEntry entry() {
    return entry;
  }

  /** Whether something has been keyed that PAGE has not yet been pressed for. */
  boolean isPending() {
    return state == PagingState.ENTERING && (!entry.keys().isEmpty() || !stack.isEmpty());
  }

  boolean hasSent() {
    return state == PagingState.SENT;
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
    if (key.equals(KeyNames.CLEAR)) {
      if (state == PagingState.ENTERING && !entry.message().isEmpty()) {
        entry.askFor(entry.messaging());
      } else {
        clear();
      }
    } else if (state != PagingState.HELD && state != PagingState.REPEATING) {
      switch (key) {
        case KeyNames.PAGE -> page();
        case KeyNames.ENTER -> enter();
        default -> digit(key);
      }
    }
    return true;
  }

  @Override
  public void runUntil(Duration time) {
    if (state == PagingState.HELD && !transmitter.isBusy()) {
      send();
    }
    while (state == PagingState.REPEATING
        && !transmitter.isBusy()
        && transmitter.now().plus(BETWEEN_REPEATS).compareTo(time) <= 0) {
      transmitter.advanceTo(transmitter.now().plus(BETWEEN_REPEATS));
      send();
    }
    if (state != PagingState.HELD
        && state != PagingState.REPEATING
        && saver.runUntil(time, isPending())) {
      clear();
    }
  }

  @Override
  public String display() {
    if (!flash.isEmpty()) {
      return flash;
    }
    return state == PagingState.REPEATING
        ? Model15Transmitter.PAGING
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
    entry = new KeypadEntry(settings);
    state = PagingState.ENTERING;
    fault = Optional.empty();
  }

  private void digit(String key) {
    if (state != PagingState.ENTERING) {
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
    var keyed = new Model15Settings.KeyedNumber(entry.slot().orElseThrow(), entry.number());
    if (stack.size() == Model15Settings.STACK_DEPTH) {
      remark = "the entry stack is full";
    } else if (!isStackable(keyed)) {
      remark = "the entry stack takes no digital page, and none with a message or a mute";
    } else {
      stack.push(keyed);
      transmitter.log(Model15Transmitter.STACKED, entry.keys() + " is stacked");
      begin();
      flash = Model15Transmitter.STACKED;
    }
  }

  /** A number is not checked until it is to be sent. */
  private static boolean isStackable(Model15Settings.KeyedNumber keyed) {
    try {
      return keyed.slot().stacks(keyed.call());
    } catch (Refusal invalid) {
      return !keyed.slot().keying().isDigital();
    }
  }

  private void page() {
    List<OutgoingKeyUp> calls = new ArrayList<>();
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
      state = PagingState.INVALID;
    }
    entry.askFor(Optional.empty());
    batch = calls;
    if (!calls.isEmpty()) {
      state = PagingState.HELD;
      runUntil(transmitter.now());
    }
  }

  /** False where the call is not to be sent yet. */
  private boolean takeCurrent(List<OutgoingKeyUp> calls) {
    var keyed = new Model15Settings.KeyedNumber(entry.slot().orElseThrow(), entry.number());
    KeyedCall call = keyed.call();
    if (call.equals(KeyedCall.BATTERY_SAVER)) {
      boolean on = saver.toggle(((HscOrder) keyed.slot().order()).getBatterySaver());
      begin();
      flash = on ? "on" : "OFF";
      transmitter.log(flash, call.title() + " is " + (on ? "on" : "off"));
      runUntil(transmitter.now());
      return false;
    }
    if (call.messaging().isPresent() && entry.messaging().isEmpty()) {
      entry.askFor(call.messaging());
      state = PagingState.ENTERING;
      return false;
    }
    calls.add(outgoing(keyed, entry::page));
    return true;
  }

  private OutgoingKeyUp outgoing(
      Model15Settings.KeyedNumber keyed, Function<PagerCode, Page> page) {
    KeyedCall call = keyed.call();
    if (Boolean.TRUE.equals(settings.unit().getAutoScroll())) {
      transmitter.log(
          keyed.slot().leadingDigit() + keyed.slot().strap() + keyed.keys(),
          "auto-scroll shows the whole number");
    }
    return new OutgoingKeyUp(call, call.code().map(page), keyed.slot().keying().isDigital());
  }

  private void send() {
    saver.awaitPagers(batch);
    if (!transmitter.page(
        batch, entry.fixedStack().map(FixedStack::getAlert).orElse(AlertSound.NONE), settings)) {
      clear();
      return;
    }
    state =
        fault.isPresent()
            ? PagingState.INVALID
            : continuous ? PagingState.REPEATING : PagingState.SENT;
    if (state == PagingState.SENT && entry.number().isEmpty()) {
      begin();
    }
  }
}
