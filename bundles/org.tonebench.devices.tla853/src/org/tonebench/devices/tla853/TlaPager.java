package org.tonebench.devices.tla853;

import static org.tonebench.devices.tla853.TlaBatterySaver.BATCH_BITS;
import static org.tonebench.devices.tla853.TlaBatterySaver.FRAME_BITS;
import static org.tonebench.devices.tla853.TlaBatterySaver.RECOGNISED_BITS;
import static org.tonebench.devices.tla853.TlaBatterySaver.WORD_BITS;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.receiver.ReceiverStep;
import org.tonebench.devices.receiver.ReceiverTimeline;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Reception;

/** A simulated TLA 853. Its times are in bits since it was switched on. */
final class TlaPager implements ReceiverEmulator {
  private static final Duration BACKUP = Duration.ofMinutes(60);
  private static final List<EncoderEmulator.EmulatorControl> CONTROLS =
      List.of(
          new EncoderEmulator.EmulatorControl("read", "Read on"),
          new EncoderEmulator.EmulatorControl("older", "Older message"),
          new EncoderEmulator.EmulatorControl("beep", "Beep on or off"),
          new EncoderEmulator.EmulatorControl("vibrate", "Vibrate on or off"),
          new EncoderEmulator.EmulatorControl("lamp", "Lamp on or off"),
          new EncoderEmulator.EmulatorControl("wait 1 min", "Wait 1 min"),
          new EncoderEmulator.EmulatorControl("battery-out 61 min", "Battery out for 61 min"));

  private final TlaEeprom eeprom;
  private final TlaBatterySaver saver;
  private final MessageStore messages;
  private final ReceiverTimeline timeline = new ReceiverTimeline();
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

  TlaPager(TlaEeprom eeprom) {
    this.eeprom = eeprom;
    saver = eeprom.saver();
    MemoryImage memory = eeprom.memory();
    messages =
        new MessageStore(
            memory.whole(TlaMemory.LINE_LENGTH), memory.whole(TlaMemory.MESSAGE_OVERHEAD));
    beep = memory.isOn(TlaMemory.BEEP);
    vibrate = memory.isOn(TlaMemory.VIBRATE);
    standBy();
    timeline.note(
        "on: searches for preamble every "
            + Decimals.text((double) BATCH_BITS / saver.baud(), 2, 2)
            + " s");
  }

  @Override
  public void hear(Optional<Channel> channel, Reception heard, Duration length) {
    double end = now + saver.bits(length);
    alerted = "";
    if (channel.isPresent() && !ChannelGuards.meet(channel, eeprom.channel())) {
      timeline.note("hears nothing of channel " + channel.get().getName());
    } else {
      ReceivedBurst.in(heard, saver, now).forEach(this::receive);
    }
    searchUntil(end);
  }

  @Override
  public void press(String text) {
    ReceiverStep step = ReceiverStep.of(text).among(CONTROLS);
    switch (step.verb()) {
      case "wait" -> searchUntil(now + saver.bits(step.time(Duration.ofSeconds(1))));
      case "battery-out" -> batteryOut(step.time(Duration.ofMinutes(1)));
      case "read" -> show(messages::readOn);
      case "older" -> show(messages::older);
      case "beep" -> beep = turned("beep", !beep);
      case "vibrate" -> vibrate = turned("vibrate", !vibrate);
      case "lamp" -> lamp = turned("the lamp", !lamp);
      default -> throw new IllegalStateException(text);
    }
    alerted = "";
  }

  @Override
  public List<EncoderEmulator.EmulatorControl> controls() {
    return CONTROLS;
  }

  @Override
  public int alerts() {
    return alerts;
  }

  @Override
  public List<String> display() {
    return messages.lines();
  }

  @Override
  public String status() {
    return (alerted.isEmpty() ? "standby" : alerted)
        + (lamp ? ", lamp on, " : ", ")
        + messages.status()
        + ", receiver on "
        + TlaBatterySaver.percent(receiverOn().orElseThrow())
        + " of the time";
  }

  @Override
  public List<ScenarioResult.TimelineEvent> timeline() {
    return timeline.events();
  }

  @Override
  public OptionalDouble receiverOn() {
    return OptionalDouble.of(
        now == 0 ? saver.standbyShare() : (onFor - Math.max(0, onUntil - now)) / now);
  }

  /**
   * Times the searches as badly as can be for a preamble that begins now: one ends just before it
   * could recognise the preamble.
   */
  private void standBy() {
    nextSearch = now + RECOGNISED_BITS - 0.5 - saver.searchBits();
  }

  private void receive(ReceivedBurst burst) {
    searchUntil(burst.start());
    // The search that is under way may still meet the preamble.
    double search = nextSearch - BATCH_BITS;
    while (search < burst.sync() && overlap(search, burst) < RECOGNISED_BITS - 1e-6) {
      search += BATCH_BITS;
    }
    if (search >= burst.sync()) {
      searchUntil(burst.sync());
      timeline.note(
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
        "finds sync: batch lock, on only in " + TlaEeprom.framesText(eeprom.frames()));
    followBatches(burst);
    noteAt(burst.end(), "the batches end; standby");
    standBy();
  }

  private double overlap(double search, ReceivedBurst burst) {
    return Math.min(search + saver.searchBits(), burst.sync()) - Math.max(search, burst.start());
  }

  private void followBatches(ReceivedBurst burst) {
    SortedMap<Double, Double> receiverOnSpans = new TreeMap<>();
    for (int batch = 0; batch < burst.batches(); batch++) {
      for (int frame : eeprom.frames()) {
        double from = burst.sync() + batch * BATCH_BITS + WORD_BITS + frame * FRAME_BITS;
        receiverOnSpans.put(from, from + FRAME_BITS);
      }
    }
    for (ReceivedBurst.PlacedPage page : burst.pages()) {
      double from = burst.sync() + page.offset();
      Optional<StoredRic> own =
          eeprom.rics().stream()
              .filter(ric -> eeprom.listensFor(ric) && StoredRic.isFor(ric.code(), page.heard()))
              .findFirst();
      if (own.isPresent()) {
        // Only the word after a message shows that it has ended.
        double until = Math.min(burst.end(), page.end() + WORD_BITS);
        receiverOnSpans.merge(from, until, Math::max);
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
    receiverOnSpans.forEach(this::powerUp);
  }

  private void alert(double time, String message) {
    int dropped = messages.store(message);
    alerts++;
    alerted =
        beep ? (vibrate ? "beeps and vibrates" : "beeps") : (vibrate ? "vibrates" : "stays silent");
    noteAt(
        time,
        "stores "
            + (message.isEmpty() ? "a call with no message" : SourceSyntax.quoted(message))
            + (dropped == 0
                ? ""
                : " in place of the oldest " + EnglishText.count(dropped, "message"))
            + "; "
            + alerted);
  }

  /**
   * Stays in standby until then, and counts each search for preamble whose warm-up starts earlier.
   */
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
    timeline.note("the battery is taken out");
    onFor -= Math.max(0, onUntil - now);
    advanceTo(now + saver.bits(time));
    onUntil = now;
    boolean kept = time.compareTo(BACKUP) <= 0;
    if (!kept) {
      messages.clear();
    }
    timeline.note(
        "the battery is back; the messages are "
            + (kept ? "kept" : "lost, since the backup lasts 60 min"));
    standBy();
  }

  private void show(Runnable move) {
    move.run();
    timeline.note(
        "shows "
            + messages.lines().stream()
                .map(SourceSyntax::quoted)
                .collect(Collectors.joining(" / ")));
  }

  private boolean turned(String what, boolean on) {
    timeline.note(what + " is " + (on ? "on" : "off"));
    return on;
  }

  private void noteAt(double time, String event) {
    advanceTo(time);
    timeline.note(event);
  }

  private void advanceTo(double time) {
    now = Math.max(now, time);
    timeline.advanceTo(saver.time(now));
  }
}
