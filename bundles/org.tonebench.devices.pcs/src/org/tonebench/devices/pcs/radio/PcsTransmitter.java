package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.base.Durations;
import org.tonebench.devices.pcs.personality.AniSettings;
import org.tonebench.devices.pcs.personality.DialPlan;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.RadioOptions;
import org.tonebench.devices.receiver.ReceiverTimeline;
import org.tonebench.model.receivers.AniPosition;
import org.tonebench.model.receivers.PowerLevel;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.gestar.StarBurst;
import org.tonebench.signal.guard.Ctcss;

/** The radio's key-ups, as timed events. Each lets its time pass, with the receiver off. */
final class PcsTransmitter {
  private final PcsPersonality radio;
  private final OtherStations traffic;
  private final ReceiverTimeline timeline;
  private final List<Integer> sentIds = new ArrayList<>();

  /** The slots whose programming the two-channel radio's buttons have reversed. */
  private final Set<ProgrammedSlot> otherPower = new HashSet<>();

  private final Set<ProgrammedSlot> otherTalkAround = new HashSet<>();

  /** Something that happens so long after the radio is keyed. */
  private record TransmitEvent(Duration after, String text, Optional<Integer> id) {
    TransmitEvent(Duration after, String text) {
      this(after, text, Optional.empty());
    }
  }

  PcsTransmitter(PcsPersonality radio, OtherStations traffic, ReceiverTimeline timeline) {
    this.radio = radio;
    this.traffic = traffic;
    this.timeline = timeline;
  }

  /** Which status marks an emergency is not published, so every burst has status 0. */
  List<Signal> sentIds() {
    return sentIds.stream().map(id -> new StarBurst(id).signal()).toList();
  }

  boolean isHighPower(ProgrammedSlot slot) {
    return (slot.power() == PowerLevel.HIGH) != otherPower.contains(slot);
  }

  boolean isTalkAround(ProgrammedSlot slot) {
    return slot.talkAround() != otherTalkAround.contains(slot);
  }

  void togglePower(ProgrammedSlot slot) {
    toggle(otherPower, slot);
    timeline.note("power is " + power(slot));
  }

  void toggleTalkAround(ProgrammedSlot slot) {
    toggle(otherTalkAround, slot);
    timeline.note("talk-around is " + (isTalkAround(slot) ? "on" : "off"));
  }

  /** PTT, held for a time; false if the radio would not transmit. */
  boolean talk(ProgrammedSlot slot, Duration held) {
    if (cannotTransmit(slot)) {
      return false;
    }
    send(slot, held, frontAni(slot));
    return true;
  }

  /** PTT, held while a stored number is sent. */
  boolean dial(ProgrammedSlot slot, String keys) {
    if (cannotTransmit(slot)) {
      return false;
    }
    DialPlan plan = radio.dial();
    List<TransmitEvent> events = frontAni(slot);
    Duration at = events.isEmpty() ? Duration.ZERO : events.get(events.size() - 1).after();
    String number = keys;
    if (keys.length() > 1 && keys.startsWith("*")) {
      events.add(new TransmitEvent(at, "dials *"));
      at = at.plus(plan.digit()).plus(plan.startGap());
      number = keys.substring(1);
    }
    events.add(new TransmitEvent(at, "dials " + number));
    send(
        slot,
        at.plus(plan.digit().plus(plan.gap()).multipliedBy(number.length())).minus(plan.gap()),
        events);
    return true;
  }

  /** It is assumed that busy lock-out does not hold back an emergency. */
  boolean emergency(ProgrammedSlot slot, int id) {
    if (slot.transmit().isEmpty()) {
      return !cannotTransmit(slot);
    }
    keyUp(slot);
    timeline.noteAt(timeline.now().plus(radio.ani().delay()), burst("emergency ANI", id));
    sentIds.add(id);
    timeline.advanceTo(timeline.now().plus(AniSettings.BURST));
    unkey(slot);
    return true;
  }

  /** "; beeps", unless the alert beeps are off. */
  String beeps() {
    return radio.options().alertBeep() ? "; beeps" : "";
  }

  private boolean cannotTransmit(ProgrammedSlot slot) {
    if (slot.transmit().isEmpty()) {
      timeline.note(
          "does not transmit: slot " + slot.number() + " has no transmit frequency" + beeps());
      return true;
    }
    boolean busy =
        slot.busyLockOut()
            && traffic
                .on(slot, timeline.now())
                .filter(carrier -> slot.receiveGuard().isEmpty() || !carrier.hasGuardOf(slot))
                .isPresent();
    if (busy) {
      timeline.note("does not transmit: slot " + slot.number() + " is busy" + beeps());
    }
    return busy;
  }

  private List<TransmitEvent> frontAni(ProgrammedSlot slot) {
    AniSettings ani = radio.ani();
    List<TransmitEvent> events = new ArrayList<>();
    idAt(AniPosition.START, slot)
        .ifPresent(
            id -> {
              events.add(new TransmitEvent(ani.delay(), burst("ANI", id), Optional.of(id)));
              events.add(
                  new TransmitEvent(
                      ani.delay().plus(AniSettings.BURST),
                      "the microphone is live" + (ani.beep() ? "; beeps" : "")));
            });
    return events;
  }

  private void send(ProgrammedSlot slot, Duration held, List<TransmitEvent> events) {
    Duration start = timeline.now();
    Optional<Duration> timedOut =
        radio.options().carrierTimer().filter(timer -> held.compareTo(timer) > 0);
    Duration length = timedOut.orElse(held);
    keyUp(slot);
    events.stream()
        .filter(event -> event.after().compareTo(length) <= 0)
        .forEach(
            event -> {
              timeline.noteAt(start.plus(event.after()), event.text());
              event.id().ifPresent(sentIds::add);
            });
    timeline.advanceTo(start.plus(length));
    if (timedOut.isPresent()) {
      timeline.note("the carrier control timer runs out" + beeps());
    }
    idAt(AniPosition.END, slot)
        .ifPresent(
            id -> {
              timeline.note(burst("ANI", id));
              sentIds.add(id);
              timeline.advanceTo(timeline.now().plus(AniSettings.BURST));
            });
    unkey(slot);
    timeline.advanceTo(start.plus(held));
  }

  private Optional<Integer> idAt(AniPosition position, ProgrammedSlot slot) {
    return radio.ani().id().filter(id -> slot.ani() && radio.ani().position() == position);
  }

  private void keyUp(ProgrammedSlot slot) {
    timeline.note(
        "transmits on "
            + (isTalkAround(slot) ? slot.receive() : slot.transmit().orElseThrow())
            + " at "
            + power(slot)
            + slot.transmitGuard().map(guard -> " with guard " + guard.text()).orElse(""));
  }

  private void unkey(ProgrammedSlot slot) {
    slot.transmitGuard()
        .filter(guard -> slot.tailElimination())
        .ifPresent(
            guard -> {
              timeline.note(
                  "squelch tail elimination: sends the "
                      + (guard instanceof Ctcss ? "reverse burst" : "turn-off code"));
              timeline.advanceTo(timeline.now().plus(guard.tail()));
            });
    timeline.note("the carrier drops");
  }

  private String power(ProgrammedSlot slot) {
    return RadioOptions.watts(
        isHighPower(slot) ? radio.options().highPower() : radio.options().lowPower());
  }

  private static String burst(String what, int id) {
    return "sends "
        + what
        + " "
        + id
        + " (GE-STAR, "
        + Durations.millisText(AniSettings.BURST)
        + ")";
  }

  private static void toggle(Set<ProgrammedSlot> slots, ProgrammedSlot slot) {
    if (!slots.remove(slot)) {
      slots.add(slot);
    }
  }
}
