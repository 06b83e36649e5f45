package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.model15.format.KeyedCall;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;

/** The unit's clock, relays and outputs: it turns calls into key-ups. */
final class Model15Transmitter {
  static final String PAGING = "PAGE";
  static final String TALKING = "tALH";
  static final String STACKED = "StAC";
  private static final Duration FREE_BEFORE_PAGING = Duration.ofSeconds(2);
  private final List<Transmission> output = new ArrayList<>();
  private final List<RelayEvent> events = new ArrayList<>();
  private Duration now = Duration.ZERO;

  /** When it may next key up; empty while the channel is busy. */
  private Optional<Duration> clearFrom = Optional.of(Duration.ZERO);

  private Duration idDue = Duration.ZERO;
  private Duration lastTalk = Duration.ZERO;
  private PagingSequence.OperatorActions operator = PagingSequence.OperatorActions.IDLE;

  /** Something that happened, with what the display showed meanwhile. */
  record RelayEvent(Duration time, String display, String text) {}

  /** A call as it goes out; a command with no published waveform has no page. */
  record OutgoingKeyUp(KeyedCall call, Optional<Page> page, boolean digital) {}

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
    events.add(new RelayEvent(now, display, text));
  }

  List<RelayEvent> events() {
    return Collections.unmodifiableList(events);
  }

  /** The key-ups since this was last asked. */
  List<Transmission> takeOutput() {
    List<Transmission> taken = List.copyOf(output);
    output.clear();
    return taken;
  }

  /** One key-up with a test signal. */
  void test(Signal signal, String what, Model15Settings settings) {
    log(PAGING, what);
    now = now.plus(signal.length());
    keyUp(List.of(signal), settings);
  }

  /** What the operator will do during the next key-up. */
  void expect(PagingSequence.OperatorActions next) {
    operator = next;
  }

  /** Adds to that, since an operator may both talk and stop. */
  void expectToo(Optional<Duration> talk, Optional<Duration> stop) {
    operator = new PagingSequence.OperatorActions(talk.or(operator::talk), stop.or(operator::stop));
  }

  /** One key-up on a free channel; false where CLEAR cuts it short. */
  boolean page(List<OutgoingKeyUp> calls, AlertSound stackAlert, Model15Settings settings) {
    advanceTo(clearFrom.orElseThrow());
    var keyed = new PagingSequence(this, settings, operator);
    operator = PagingSequence.OperatorActions.IDLE;
    keyed.send(calls, stackAlert);
    String id = settings.unit().getStationId();
    if (id != null && now.compareTo(idDue) >= 0 && !keyed.isStopped()) {
      postponeId(settings.idInterval());
      keyed.identify(id);
    }
    lastTalk = keyed.talked();
    log("", (keyed.isStopped() ? "CLEAR is pressed; " : "") + "the transmitter is off");
    keyUp(keyed.parts(), settings);
    return !keyed.isStopped();
  }

  private void keyUp(List<KeyUpPart> parts, Model15Settings settings) {
    output.add(new Transmission(parts, Optional.empty(), settings.invertsData()));
  }
}
