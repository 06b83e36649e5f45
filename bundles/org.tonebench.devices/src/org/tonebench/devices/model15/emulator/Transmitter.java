package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model15.format.Call;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.model.model15.LogicLevel;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Durations;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Part;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.alert.Alert;
import org.tonebench.signal.morse.Morse;

/** The unit's clock, relays and outputs: it turns calls into key-ups. */
final class Transmitter {
  static final String PAGING = "PAGE";
  static final String TALKING = "tALH";
  static final String STACKED = "StAC";
  private static final Duration FREE_BEFORE_PAGING = Duration.ofSeconds(2);
  private final List<Transmission> output = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private Duration now = Duration.ZERO;

  /** When it may next key up; empty while the channel is busy. */
  private Optional<Duration> clearFrom = Optional.of(Duration.ZERO);

  private Duration idDue = Duration.ZERO;
  private Duration lastTalk = Duration.ZERO;

  /** Something that happened, with what the display showed meanwhile. */
  record Event(Duration time, String display, String text) {}

  /** A call as it goes out; a command with no published waveform has no page. */
  record Outgoing(Call call, Optional<Page> page, boolean digital) {}

  Duration now() {
    return now;
  }

  void advanceTo(Duration time) {
    now = Durations.max(now, time);
  }

  void powerUp() {
    idDue = now;
    log("-", "power-up; the self-test passes");
  }

  /** As if the station ID had just been sent. */
  void postponeId(Duration interval) {
    idDue = now.plus(interval);
  }

  /** How long the microphone was live in the last key-up. */
  Duration lastTalk() {
    return lastTalk;
  }

  void senseBusy(boolean busy) {
    clearFrom =
        busy ? Optional.empty() : clearFrom.or(() -> Optional.of(now.plus(FREE_BEFORE_PAGING)));
    log("", "the channel is " + (busy ? "busy" : "free"));
  }

  boolean isBusy() {
    return clearFrom.isEmpty();
  }

  void log(String display, String text) {
    events.add(new Event(now, display, text));
  }

  List<Event> events() {
    return Collections.unmodifiableList(events);
  }

  /** The key-ups since this was last asked. */
  List<Transmission> takeOutput() {
    List<Transmission> taken = List.copyOf(output);
    output.clear();
    return taken;
  }

  /** One key-up with a test signal. */
  void test(Signal signal, String what, Settings settings) {
    log(PAGING, what);
    now = now.plus(signal.length());
    keyUp(List.of(signal), settings);
  }

  /**
   * One key-up on a free channel: the delay, the calls, any alert, the talk time and the station
   * ID.
   */
  void page(List<Outgoing> calls, AlertSound stackAlert, Settings settings) {
    advanceTo(clearFrom.orElseThrow());
    List<Part> parts = new ArrayList<>();
    lastTalk = Duration.ZERO;
    log("", "the transmitter is keyed");
    add(parts, Signal.silence(settings.keyUpDelay()));
    for (int at = 0; at < calls.size(); at++) {
      if (at > 0) {
        add(parts, Signal.silence(settings.stackGap()));
      }
      send(parts, calls.get(at));
    }
    Outgoing last = calls.get(calls.size() - 1);
    boolean usual =
        stackAlert == AlertSound.NONE && last.call().alert() == AlertSound.NONE && !last.digital();
    alert(parts, usual ? settings.unit().getAlert() : stackAlert);
    calls.stream()
        .map(Outgoing::call)
        .filter(call -> call.talk().orElse(false))
        .findFirst()
        .ifPresent(call -> talk(parts, call, settings.talkTime()));
    String id = settings.unit().getStationId();
    if (id != null && now.compareTo(idDue) >= 0) {
      postponeId(settings.idInterval());
      log("Id", "station ID " + id);
      add(parts, Morse.signal(id));
    }
    log("", "the transmitter is off");
    keyUp(parts, settings);
  }

  private void send(List<Part> parts, Outgoing outgoing) {
    if (outgoing.page().isEmpty()) {
      log(PAGING, outgoing.call().title() + ", whose waveform is not published");
      return;
    }
    Page page = outgoing.page().get();
    log(
        PAGING,
        page.code().text() + (page.message().isEmpty() ? "" : " " + Syntax.quoted(page.message())));
    parts.add(page);
    if (page.code().whyNoAudio().isEmpty()) {
      now = now.plus(page.code().signal(page.message()).length());
    }
    alert(parts, outgoing.call().alert());
  }

  private void alert(List<Part> parts, AlertSound sound) {
    if (sound != AlertSound.NONE) {
      log(PAGING, sound.getLiteral() + " alert");
      add(parts, Alert.named(sound.getLiteral()).signal());
    }
  }

  private void talk(List<Part> parts, Call call, Duration time) {
    lastTalk = time;
    if (!time.isZero()) {
      log(TALKING, "the microphone is live for " + Durations.text(time));
    }
    add(parts, call.code().orElseThrow().framed(Signal.silence(time)));
    if (call.muted()) {
      log(PAGING, "the pager is muted");
    }
  }

  private void add(List<Part> parts, Signal signal) {
    if (!signal.segments().isEmpty()) {
      parts.add(signal);
      now = now.plus(signal.length());
    }
  }

  private void keyUp(List<Part> parts, Settings settings) {
    output.add(
        new Transmission(
            parts, Optional.empty(), settings.unit().getPolarity() == LogicLevel.HIGH));
  }
}
