package org.tonebench.devices.tla853;

import static org.tonebench.devices.tla853.BatterySaver.BATCH_BITS;
import static org.tonebench.devices.tla853.BatterySaver.FRAME_BITS;
import static org.tonebench.devices.tla853.BatterySaver.RECOGNISED_BITS;
import static org.tonebench.devices.tla853.BatterySaver.WORD_BITS;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tonebench.devices.Emulator;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Trial;
import org.tonebench.devices.handset.Journal;
import org.tonebench.devices.handset.Step;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.air.Reception;

/** A simulated TLA 853. Its times are in bits since it was switched on. */
final class TlaPager implements Handset {
  private static final Duration BACKUP = Duration.ofMinutes(60);
  private static final List<Emulator.Control> CONTROLS =
      List.of(
          new Emulator.Control("read", "Read on"),
          new Emulator.Control("older", "Older message"),
          new Emulator.Control("beep", "Beep on or off"),
          new Emulator.Control("vibrate", "Vibrate on or off"),
          new Emulator.Control("lamp", "Lamp on or off"),
          new Emulator.Control("wait 1 min", "Wait 1 min"),
          new Emulator.Control("battery-out 61 min", "Battery out for 61 min"));

  private final Eeprom eeprom;
  private final BatterySaver saver;
  private final Inbox inbox;
  private final Journal journal = new Journal();
  private boolean beep;
  private boolean vibrate;
  private boolean lamp;
  private String alerted = "";
  private int alerts;
  private double now;
  private double nextSearch;

  /** How long the receiver has been on in all, and when it last went off. */
  private double onFor;

  private double onUntil;

  TlaPager(Eeprom eeprom) {
    this.eeprom = eeprom;
    saver = eeprom.saver();
    inbox = new Inbox(eeprom.lineLength(), eeprom.messageOverhead());
    beep = eeprom.beep();
    vibrate = eeprom.vibrate();
    standBy();
    journal.note(
        "on: searches for preamble every "
            + Decimals.text((double) BATCH_BITS / saver.baud(), 2, 2)
            + " s");
  }

  @Override
  public void hear(Optional<Channel> channel, Reception heard, Duration length) {
    double end = now + saver.bits(length);
    alerted = "";
    if (channel.isPresent() && !Guards.meet(channel, eeprom.channel())) {
      journal.note("hears nothing of channel " + channel.get().getName());
    } else {
      Burst.in(heard, saver, now).forEach(this::receive);
    }
    searchUntil(end);
  }

  @Override
  public void press(String text) {
    Step step = Step.of(text).among(CONTROLS);
    switch (step.verb()) {
      case "wait" -> searchUntil(now + saver.bits(step.time(Duration.ofSeconds(1))));
      case "battery-out" -> batteryOut(step.time(Duration.ofMinutes(1)));
      case "read" -> show(inbox::readOn);
      case "older" -> show(inbox::older);
      case "beep" -> beep = turned("beep", !beep);
      case "vibrate" -> vibrate = turned("vibrate", !vibrate);
      case "lamp" -> lamp = turned("the lamp", !lamp);
      default -> throw new IllegalStateException(text);
    }
    alerted = "";
  }

  @Override
  public List<Emulator.Control> controls() {
    return CONTROLS;
  }

  @Override
  public int alerts() {
    return alerts;
  }

  @Override
  public List<String> display() {
    return inbox.lines();
  }

  @Override
  public String status() {
    return (alerted.isEmpty() ? "standby" : alerted)
        + (lamp ? ", lamp on, " : ", ")
        + inbox.status()
        + ", receiver on "
        + BatterySaver.percent(receiverOn().orElseThrow())
        + " of the time";
  }

  @Override
  public List<Trial.Moment> timeline() {
    return journal.moments();
  }

  @Override
  public OptionalDouble receiverOn() {
    return OptionalDouble.of(
        now == 0 ? saver.standbyShare() : (onFor - Math.max(0, onUntil - now)) / now);
  }

  /** The searches start at the worst moment for a preamble that begins now: just too early. */
  private void standBy() {
    nextSearch = now + RECOGNISED_BITS - 0.5 - saver.searchBits();
  }

  private void receive(Burst burst) {
    searchUntil(burst.start());
    // The search that is under way may still meet the preamble.
    double search = nextSearch - BATCH_BITS;
    while (search < burst.sync() && overlap(search, burst) < RECOGNISED_BITS - 1e-6) {
      search += BATCH_BITS;
    }
    if (search >= burst.sync()) {
      searchUntil(burst.sync());
      journal.note(
          "misses a preamble of "
              + burst.preambleBits()
              + " bits, which falls between two searches; "
              + saver.surePreamble()
              + " bits are always found");
      searchUntil(burst.end());
      return;
    }
    searchUntil(search);
    noteAt(Math.max(search, burst.start()) + RECOGNISED_BITS, "finds preamble, and stays on");
    powerUp(search, burst.sync() + WORD_BITS);
    noteAt(
        burst.sync() + WORD_BITS,
        "finds sync: batch lock, on only in " + Eeprom.framesText(eeprom.frames()));
    followBatches(burst);
    noteAt(burst.end(), "the batches end; standby");
    standBy();
  }

  private double overlap(double search, Burst burst) {
    return Math.min(search + saver.searchBits(), burst.sync()) - Math.max(search, burst.start());
  }

  private void followBatches(Burst burst) {
    SortedMap<Double, Double> awake = new TreeMap<>();
    for (int batch = 0; batch < burst.batches(); batch++) {
      for (int frame : eeprom.frames()) {
        double from = burst.sync() + batch * BATCH_BITS + WORD_BITS + frame * FRAME_BITS;
        awake.put(from, from + FRAME_BITS);
      }
    }
    for (Burst.Placed page : burst.pages()) {
      double from = burst.sync() + page.offset();
      Optional<Ric> own =
          eeprom.rics().stream()
              .filter(ric -> eeprom.listensFor(ric) && Ric.isFor(ric.code(), page.heard()))
              .findFirst();
      if (own.isPresent()) {
        // Only the word after a message shows that it has ended.
        double until = Math.min(burst.end(), page.end() + WORD_BITS);
        awake.merge(from, until, Math::max);
        noteAt(
            from + WORD_BITS,
            "finds RIC " + page.code().digits() + ", and stays on for the message");
        alert(until, own.get().code().shows(page.heard()));
      } else if (!eeprom.frames().contains(page.detail().frame())
          && eeprom.rics().stream()
              .anyMatch(ric -> ric.code().ric() / 8 == page.code().ric() / 8)) {
        noteAt(
            from,
            "misses its address word in frame " + page.detail().frame() + ": the receiver is off");
      }
    }
    awake.forEach(this::powerUp);
  }

  private void alert(double time, String message) {
    int dropped = inbox.store(message);
    alerts++;
    alerted =
        beep ? (vibrate ? "beeps and vibrates" : "beeps") : (vibrate ? "vibrates" : "stays silent");
    noteAt(
        time,
        "stores "
            + (message.isEmpty() ? "a call with no message" : Syntax.quoted(message))
            + (dropped == 0 ? "" : " in place of the oldest " + Words.count(dropped, "message"))
            + "; "
            + alerted);
  }

  /** Stands by, with every search that the receiver warms up for before then. */
  private void searchUntil(double end) {
    while (nextSearch - saver.warmUpBits() < end) {
      powerUp(nextSearch, nextSearch + saver.searchBits());
      nextSearch += BATCH_BITS;
    }
    advanceTo(end);
  }

  private void powerUp(double from, double until) {
    onFor += Math.max(0, until - Math.max(onUntil, from - saver.warmUpBits()));
    onUntil = Math.max(onUntil, until);
  }

  private void batteryOut(Duration time) {
    journal.note("the battery is taken out");
    onFor -= Math.max(0, onUntil - now);
    advanceTo(now + saver.bits(time));
    onUntil = now;
    boolean kept = time.compareTo(BACKUP) <= 0;
    if (!kept) {
      inbox.clear();
    }
    journal.note(
        "the battery is back; the messages are "
            + (kept ? "kept" : "lost, since the backup lasts 60 min"));
    standBy();
  }

  private void show(Runnable move) {
    move.run();
    journal.note(
        "shows " + inbox.lines().stream().map(Syntax::quoted).collect(Collectors.joining(" / ")));
  }

  private boolean turned(String what, boolean on) {
    journal.note(what + " is " + (on ? "on" : "off"));
    return on;
  }

  private void noteAt(double time, String event) {
    advanceTo(time);
    journal.note(event);
  }

  private void advanceTo(double time) {
    now = Math.max(now, time);
    journal.advanceTo(saver.time(now));
  }
}
