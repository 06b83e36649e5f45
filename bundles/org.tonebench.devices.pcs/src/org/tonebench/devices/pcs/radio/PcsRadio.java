package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.ScanPlan;
import org.tonebench.devices.receiver.ReceiverStep;
import org.tonebench.devices.receiver.ReceiverTimeline;
import org.tonebench.model.receivers.GuardReset;
import org.tonebench.model.receivers.MonitorButton;
import org.tonebench.model.receivers.PcsMode;
import org.tonebench.model.receivers.ScanTransmit;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;

/** A simulated Ericsson PCS. */
public final class PcsRadio implements ReceiverEmulator {
  private static final Duration TICK = Duration.ofMillis(10);
  private static final Duration BRIEF_PRESS = Duration.ofMillis(200);
  private static final Duration LONG_PRESS = Duration.ofSeconds(1);
  private static final Duration SQUELCH_PRESS = Duration.ofSeconds(3);
  private static final Duration AFTER_CHANNEL_CHANGE = Duration.ofSeconds(2);
  private static final Duration AFTER_HOME = Duration.ofSeconds(5);
  private static final Duration USUAL_TRAFFIC = Duration.ofSeconds(5);

  private final PcsPersonality personality;
  private final ReceiverTimeline timeline = new ReceiverTimeline();
  private final OtherStations traffic = new OtherStations();
  private final Type99Decoder decoder;
  private final PcsTransmitter transmitter;
  private final ScanOrder order;
  private ProgrammedSlot selected;
  private Optional<ChannelScan> scanner = Optional.empty();
  private Optional<ProgrammedSlot> audible = Optional.empty();

  /** When scanning resumes after the home button, unless a channel button or PTT comes first. */
  private Optional<Duration> resumeScan = Optional.empty();

  private boolean emergency;

  public PcsRadio(PcsPersonality personality, ProgrammedSlot selected) {
    this.personality = personality;
    this.selected = selected;
    decoder = new Type99Decoder(personality, timeline);
    transmitter = new PcsTransmitter(personality, traffic, timeline);
    order = new ScanOrder(personality);
    timeline.note("on: " + status());
  }

  @Override
  public List<Signal> sentIds() {
    return transmitter.sentIds();
  }

  @Override
  public void hear(Optional<Channel> channel, Reception heard, Duration length) {
    Duration start = timeline.now();
    Duration end =
        start.plus(heard.tones().stream().map(HeardTone::end).reduce(length, Durations::max));
    Frequency frequency = channel.map(Channel::getFrequency).orElse(selected.receive());
    traffic.add(new OtherStations.StationCarrier(frequency, heard.guard(), end));
    boolean tuned = frequency.equals(selected.receive());
    List<Type99Decoder.DecodedPage> calls = tuned ? decoder.callsIn(heard, selected) : List.of();
    for (Type99Decoder.DecodedPage decoded : calls) {
      runUntil(start.plus(decoded.after()));
      if (scanner.isPresent()) {
        timeline.note("ignores its " + decoded.call().title() + ": it is scanning");
      } else if (!decoder.passesGuard(selected, heard.guard())) {
        timeline.note(
            "ignores its "
                + decoded.call().title()
                + ": it needs guard "
                + selected.receiveGuard().orElseThrow().text());
      } else {
        decoder.alert(decoded.call());
      }
    }
    runUntil(end);
    if (tuned && calls.isEmpty()) {
      decoder.explainMiss(heard, selected);
    } else if (!tuned && scanner.isEmpty()) {
      timeline.note("hears nothing of " + frequency + ": it is on " + selected.receive());
    }
  }

  @Override
  public void press(String text) {
    ReceiverStep step = ReceiverStep.of(text).among(controls());
    switch (step.verb()) {
      case "wait" -> runFor(step.time(LONG_PRESS));
      case "traffic", "stranger" -> putOnAir(step);
      case "ptt" -> {
        Duration held = step.time(LONG_PRESS);
        transmit(slot -> transmitter.talk(slot, held));
      }
      case "auto-dial" -> autoDial(step.number());
      case "mon" -> monitorButton(step.time(BRIEF_PRESS));
      case "up" -> changeChannel(1);
      case "down" -> changeChannel(-1);
      case "scan" -> scanButton();
      case "add" -> editScanList(order::raise);
      case "delete" -> editScanList(order::remove);
      case "home" -> homeButton();
      case "emergency" -> emergencyButton(step.time(LONG_PRESS));
      case "talk-around" -> transmitter.toggleTalkAround(selected);
      case "power" -> transmitter.togglePower(selected);
      case "restart" -> restart();
      default -> throw new IllegalStateException(text);
    }
    updateSpeaker();
  }

  @Override
  public List<EncoderEmulator.EmulatorControl> controls() {
    return RadioControls.of(personality);
  }

  @Override
  public int alerts() {
    return decoder.alerts();
  }

  /** What flashes is between asterisks. */
  @Override
  public List<String> display() {
    ProgrammedSlot shown = received().orElse(selected);
    List<String> flags = new ArrayList<>();
    if (shown.isPaged()) {
      flags.add(decoder.isFlashing() ? "*PG*" : "PG");
    }
    if (personality.hasScan()) {
      scanner.ifPresent(any -> flags.add("SCN"));
      Stream.of(scanner.flatMap(any -> order.level(shown, selected)), order.listed(shown))
          .flatMap(Optional::stream)
          .distinct()
          .forEach(level -> flags.add(level.name()));
    } else {
      flags.add(transmitter.isHighPower(shown) ? "P1" : "P2");
      if (transmitter.isTalkAround(shown)) {
        flags.add("S");
      }
    }
    return List.of(
        "CHAN " + shown.number() + (decoder.isGuardEnabled() ? "  VOL" : "  *VOL*"),
        String.join(" ", flags));
  }

  @Override
  public String status() {
    List<String> parts = new ArrayList<>(List.of("slot " + selected.number()));
    if (scanner.isPresent()) {
      parts.add("scanning" + received().map(slot -> ", held on slot " + slot.number()).orElse(""));
    } else if (selected.isPaged()) {
      parts.add(decoder.status());
    }
    if (!decoder.isGuardEnabled()) {
      parts.add("guard disabled");
    }
    if (emergency) {
      parts.add("in emergency until it is switched off");
    }
    return String.join(", ", parts);
  }

  @Override
  public List<ScenarioResult.TimelineEvent> timeline() {
    return timeline.events();
  }

  /** The slot that the receiver is on; empty while it searches. */
  private Optional<ProgrammedSlot> received() {
    return scanner.isPresent() ? scanner.get().held() : Optional.of(selected);
  }

  private void runFor(Duration time) {
    runUntil(timeline.now().plus(time));
  }

  private void runUntil(Duration end) {
    updateSpeaker();
    while (timeline.now().compareTo(end) < 0) {
      timeline.advanceTo(Durations.min(end, timeline.now().plus(TICK)));
      if (resumeScan.filter(time -> timeline.now().compareTo(time) >= 0).isPresent()) {
        startScan();
      }
      scanner.ifPresent(running -> running.tick(decoder.isGuardEnabled()));
      updateSpeaker();
    }
  }

  private void updateSpeaker() {
    setAudible(
        received()
            .filter(slot -> scanner.isPresent() || !slot.isPaged() || !decoder.isSelective())
            .filter(
                slot ->
                    traffic
                        .on(slot, timeline.now())
                        .filter(carrier -> decoder.passesGuard(slot, carrier.guard()))
                        .isPresent()));
  }

  private void setAudible(Optional<ProgrammedSlot> slot) {
    if (!slot.equals(audible)) {
      timeline.note(
          slot.map(open -> "the speaker opens on slot " + open.number())
              .orElse("the speaker closes"));
    }
    audible = slot;
  }

  /** Another station keys up, with the slot's guard or with none; no time passes. */
  private void putOnAir(ReceiverStep step) {
    ReceiverStep rest = ReceiverStep.of(step.rest());
    int number = new ReceiverStep(step.verb(), rest.verb()).number();
    ProgrammedSlot slot =
        personality.slot(number).orElseThrow(() -> new Refusal("the radio has no slot " + number));
    Duration length = rest.time(USUAL_TRAFFIC);
    boolean stranger = step.verb().equals("stranger");
    traffic.add(
        new OtherStations.StationCarrier(
            slot.receive(),
            stranger ? Optional.empty() : slot.receiveGuard(),
            timeline.now().plus(length)));
    timeline.note(
        "a station keys up on slot "
            + number
            + " for "
            + Durations.text(length)
            + (stranger ? " without its guard" : ""));
  }

  private void autoDial(int number) {
    String keys = personality.dial().numbers().get(number);
    if (keys == null) {
      throw new Refusal("the radio has no auto-dial " + number);
    }
    transmit(slot -> transmitter.dial(slot, keys));
  }

  /** Presses PTT; {@code sending} tells whether the radio then transmitted. */
  private void transmit(Predicate<ProgrammedSlot> sending) {
    resumeScan = Optional.empty();
    if (scanner.isEmpty() && selected.isPaged() && decoder.isSelective()) {
      decoder.monitor();
      timeline.note(
          "PTT does not transmit in selective mode"
              + transmitter.beeps()
              + "; PG flashes; monitor mode");
      return;
    }
    ScanPlan plan = personality.scan();
    ProgrammedSlot slot =
        plan.transmitOn() == ScanTransmit.RECEIVED ? received().orElse(selected) : selected;
    if (!sending.test(slot)) {
      return;
    }
    audible = Optional.empty();
    if (personality.options().guardReset() == GuardReset.AUTOMATIC) {
      decoder.enableGuard(true);
    }
    if (plan.hangAfterTransmit()) {
      scanner.ifPresent(running -> running.rest(slot, plan.hangTime()));
    } else {
      scanner.ifPresent(ChannelScan::search);
    }
  }

  private void monitorButton(Duration held) {
    Duration released = timeline.now().plus(held);
    boolean guardButton = personality.options().monitorButton() == MonitorButton.GUARD;
    if (scanner.isEmpty() && selected.isPaged() && !decoder.isSelective()) {
      decoder.reset(PcsMode.SELECTIVE);
      timeline.note("MON resets the decoder; selective mode");
      runUntil(released);
    } else if (guardButton && held.compareTo(LONG_PRESS) <= 0) {
      runUntil(released);
      decoder.enableGuard(!decoder.isGuardEnabled());
    } else {
      runFor(guardButton ? LONG_PRESS : Duration.ZERO);
      timeline.note("MON opens the squelch");
      if (!guardButton && held.compareTo(SQUELCH_PRESS) > 0) {
        timeline.advanceTo(timeline.now().plus(SQUELCH_PRESS));
        decoder.enableGuard(!decoder.isGuardEnabled());
      }
      timeline.noteAt(released, "MON is released");
    }
  }

  private void changeChannel(int by) {
    List<ProgrammedSlot> slots = personality.slots();
    resumeScan = Optional.empty();
    select(slots.get(Math.floorMod(slots.indexOf(selected) + by, slots.size())));
    scanner.ifPresent(running -> running.rest(selected, AFTER_CHANNEL_CHANGE));
  }

  private void select(ProgrammedSlot slot) {
    if (!slot.equals(selected)) {
      decoder.reset(personality.options().powerUp());
    }
    selected = slot;
    scanner.ifPresent(running -> running.select(slot));
    timeline.note("selects slot " + slot.number() + transmitter.beeps());
  }

  private void scanButton() {
    if (scanner.isPresent()) {
      scanner = Optional.empty();
      timeline.note("scan is off");
    } else if (order.isEmpty()) {
      timeline.note("does not scan: the list is empty");
    } else {
      startScan();
    }
  }

  private void startScan() {
    resumeScan = Optional.empty();
    scanner = Optional.of(new ChannelScan(personality.scan(), order, selected, traffic, timeline));
    scanner.get().search();
  }

  private void editScanList(Consumer<ProgrammedSlot> edit) {
    if (scanner.isPresent() || resumeScan.isPresent()) {
      timeline.note("the scan list can be changed only while scan is off");
      return;
    }
    edit.accept(selected);
    timeline.note(
        "slot "
            + selected.number()
            + order
                .listed(selected)
                .map(level -> " is in the scan list as " + level)
                .orElse(" is not in the scan list"));
  }

  private void homeButton() {
    home().ifPresent(this::select);
    if (scanner.isPresent()) {
      scanner = Optional.empty();
      resumeScan = Optional.of(timeline.now().plus(AFTER_HOME));
      timeline.note("scan stops");
    }
  }

  private Optional<ProgrammedSlot> home() {
    return personality.options().home().flatMap(personality::slot);
  }

  private void emergencyButton(Duration held) {
    Duration released = timeline.now().plus(held);
    runFor(Durations.min(held, LONG_PRESS));
    if (held.compareTo(LONG_PRESS) < 0) {
      timeline.note("the emergency button must be held for " + Durations.text(LONG_PRESS));
      return;
    }
    if (transmitter.emergency(
        home().orElse(selected), personality.ani().emergencyId().orElseThrow())) {
      emergency = true;
      audible = Optional.empty();
    }
    if (scanner.isPresent()) {
      home().ifPresent(this::select);
      startScan();
    }
    runUntil(released);
  }

  /** The radio remembers its channel and whether it was scanning. */
  private void restart() {
    emergency = false;
    audible = Optional.empty();
    decoder.reset(personality.options().powerUp());
    timeline.note("off and on" + transmitter.beeps() + ": " + status());
    scanner.ifPresent(ChannelScan::search);
  }
}
