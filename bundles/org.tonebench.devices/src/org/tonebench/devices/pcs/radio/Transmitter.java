package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.devices.handset.Journal;
import org.tonebench.devices.pcs.personality.Ani;
import org.tonebench.devices.pcs.personality.DialPlan;
import org.tonebench.devices.pcs.personality.Options;
import org.tonebench.devices.pcs.personality.Personality;
import org.tonebench.devices.pcs.personality.Preset;
import org.tonebench.model.receivers.AniPosition;
import org.tonebench.model.receivers.PowerLevel;
import org.tonebench.signal.Durations;
import org.tonebench.signal.guard.Ctcss;

/** The radio's key-ups, as timed events. Each lets its time pass, with the receiver off. */
final class Transmitter {
  private final Personality radio;
  private final Traffic traffic;
  private final Journal journal;

  /** The slots whose programming the two-channel radio's buttons have reversed. */
  private final Set<Preset> otherPower = new HashSet<>();

  private final Set<Preset> otherTalkAround = new HashSet<>();

  /** Something that happens so long after the radio is keyed. */
  private record Event(Duration after, String text) {}

  Transmitter(Personality radio, Traffic traffic, Journal journal) {
    this.radio = radio;
    this.traffic = traffic;
    this.journal = journal;
  }

  boolean isHighPower(Preset slot) {
    return (slot.power() == PowerLevel.HIGH) != otherPower.contains(slot);
  }

  boolean isTalkAround(Preset slot) {
    return slot.talkAround() != otherTalkAround.contains(slot);
  }

  void togglePower(Preset slot) {
    toggle(otherPower, slot);
    journal.note("power is " + power(slot));
  }

  void toggleTalkAround(Preset slot) {
    toggle(otherTalkAround, slot);
    journal.note("talk-around is " + (isTalkAround(slot) ? "on" : "off"));
  }

  /** PTT, held for a time; false if the radio would not transmit. */
  boolean talk(Preset slot, Duration held) {
    if (refuses(slot)) {
      return false;
    }
    send(slot, held, frontAni(slot));
    return true;
  }

  /** PTT, held while a stored number is sent. */
  boolean dial(Preset slot, String keys) {
    if (refuses(slot)) {
      return false;
    }
    DialPlan plan = radio.dial();
    List<Event> events = frontAni(slot);
    Duration at = events.isEmpty() ? Duration.ZERO : events.get(events.size() - 1).after();
    String number = keys;
    if (keys.length() > 1 && keys.startsWith("*")) {
      events.add(new Event(at, "dials *"));
      at = at.plus(plan.digit()).plus(plan.startGap());
      number = keys.substring(1);
    }
    events.add(new Event(at, "dials " + number));
    send(
        slot,
        at.plus(plan.digit().plus(plan.gap()).multipliedBy(number.length())).minus(plan.gap()),
        events);
    return true;
  }

  /** It is assumed that busy lock-out does not hold back an emergency. */
  boolean emergency(Preset slot, int id) {
    if (slot.transmit().isEmpty()) {
      return !refuses(slot);
    }
    keyUp(slot);
    journal.noteAt(journal.now().plus(radio.ani().delay()), burst("emergency ANI", id));
    journal.advanceTo(journal.now().plus(Ani.BURST));
    unkey(slot);
    return true;
  }

  /** "; beeps", unless the alert beeps are off. */
  String beeps() {
    return radio.options().alertBeep() ? "; beeps" : "";
  }

  private boolean refuses(Preset slot) {
    if (slot.transmit().isEmpty()) {
      journal.note(
          "does not transmit: slot " + slot.number() + " has no transmit frequency" + beeps());
      return true;
    }
    boolean busy =
        slot.busyLockOut()
            && traffic
                .on(slot, journal.now())
                .filter(carrier -> slot.receiveGuard().isEmpty() || !carrier.hasGuardOf(slot))
                .isPresent();
    if (busy) {
      journal.note("does not transmit: slot " + slot.number() + " is busy" + beeps());
    }
    return busy;
  }

  private List<Event> frontAni(Preset slot) {
    Ani ani = radio.ani();
    List<Event> events = new ArrayList<>();
    idAt(AniPosition.START, slot)
        .ifPresent(
            id -> {
              events.add(new Event(ani.delay(), burst("ANI", id)));
              events.add(
                  new Event(
                      ani.delay().plus(Ani.BURST),
                      "the microphone is live" + (ani.beep() ? "; beeps" : "")));
            });
    return events;
  }

  private void send(Preset slot, Duration held, List<Event> events) {
    Duration start = journal.now();
    Optional<Duration> timedOut =
        radio.options().carrierTimer().filter(timer -> held.compareTo(timer) > 0);
    Duration length = timedOut.orElse(held);
    keyUp(slot);
    events.stream()
        .filter(event -> event.after().compareTo(length) <= 0)
        .forEach(event -> journal.noteAt(start.plus(event.after()), event.text()));
    journal.advanceTo(start.plus(length));
    if (timedOut.isPresent()) {
      journal.note("the carrier control timer runs out" + beeps());
    }
    idAt(AniPosition.END, slot)
        .ifPresent(
            id -> {
              journal.note(burst("ANI", id));
              journal.advanceTo(journal.now().plus(Ani.BURST));
            });
    unkey(slot);
    journal.advanceTo(start.plus(held));
  }

  private Optional<Integer> idAt(AniPosition position, Preset slot) {
    return radio.ani().id().filter(id -> slot.ani() && radio.ani().position() == position);
  }

  private void keyUp(Preset slot) {
    journal.note(
        "transmits on "
            + (isTalkAround(slot) ? slot.receive() : slot.transmit().orElseThrow())
            + " at "
            + power(slot)
            + slot.transmitGuard().map(guard -> " with guard " + guard.text()).orElse(""));
  }

  private void unkey(Preset slot) {
    slot.transmitGuard()
        .filter(guard -> slot.tailElimination())
        .ifPresent(
            guard -> {
              journal.note(
                  "squelch tail elimination: sends the "
                      + (guard instanceof Ctcss ? "reverse burst" : "turn-off code"));
              journal.advanceTo(journal.now().plus(guard.tail()));
            });
    journal.note("the carrier drops");
  }

  private String power(Preset slot) {
    return Options.watts(
        isHighPower(slot) ? radio.options().highPower() : radio.options().lowPower());
  }

  private static String burst(String what, int id) {
    return "sends " + what + " " + id + " (GE-STAR, " + Durations.millisText(Ani.BURST) + ")";
  }

  private static void toggle(Set<Preset> slots, Preset slot) {
    if (!slots.remove(slot)) {
      slots.add(slot);
    }
  }
}
