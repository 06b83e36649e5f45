package org.tonebench.devices.model15.emulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.model15.emulator.Model15Transmitter.OutgoingKeyUp;
import org.tonebench.devices.model15.format.KeyedCall;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.alert.AlertTone;
import org.tonebench.signal.morse.MorseCode;

/** The paging sequence: the delay, the calls, any alert, the talk time and the station ID. */
final class PagingSequence {
  private final Model15Transmitter transmitter;
  private final Model15Settings settings;
  private final Optional<Duration> speech;
  private final List<KeyUpPart> parts = new ArrayList<>();
  private final Optional<Duration> stopAt;
  private boolean stopped;
  private Duration talked = Duration.ZERO;

  /**
   * What the operator does while the transmitter is keyed.
   *
   * @param talk speaks this long: presses CLEAR if that is less than the talk time, and holds the
   *     microphone's PTT if it is more
   * @param stop presses CLEAR this long after the key-up
   */
  record OperatorActions(Optional<Duration> talk, Optional<Duration> stop) {
    static final OperatorActions IDLE = new OperatorActions(Optional.empty(), Optional.empty());
  }

  PagingSequence(
      Model15Transmitter transmitter, Model15Settings settings, OperatorActions operator) {
    this.transmitter = transmitter;
    this.settings = settings;
    speech = operator.talk();
    stopAt = operator.stop().map(transmitter.now()::plus);
  }

  List<KeyUpPart> parts() {
    return List.copyOf(parts);
  }

  boolean isStopped() {
    return stopped;
  }

  Duration talked() {
    return talked;
  }

  void send(List<OutgoingKeyUp> calls, AlertSound stackAlert) {
    log("", "the transmitter is keyed");
    add(Signal.silence(settings.keyUpDelay()));
    for (int at = 0; at < calls.size(); at++) {
      if (at > 0) {
        add(Signal.silence(settings.stackGap()));
      }
      page(calls.get(at));
    }
    OutgoingKeyUp last = calls.get(calls.size() - 1);
    boolean usual =
        stackAlert == AlertSound.NONE && last.call().alert() == AlertSound.NONE && !last.digital();
    alert(usual ? settings.unit().getAlert() : stackAlert);
    calls.stream()
        .map(OutgoingKeyUp::call)
        .filter(call -> call.talk().orElse(false))
        .findFirst()
        .ifPresent(this::talk);
  }

  void identify(String callSign) {
    log("Id", "station ID " + callSign);
    add(MorseCode.signal(callSign));
  }

  private void page(OutgoingKeyUp outgoing) {
    if (outgoing.page().isEmpty()) {
      log(Model15Transmitter.PAGING, outgoing.call().title() + ", whose waveform is not published");
      return;
    }
    Page page = outgoing.page().get();
    log(
        Model15Transmitter.PAGING,
        page.code().text()
            + (page.message().isEmpty() ? "" : " " + SourceSyntax.quoted(page.message())));
    add(
        page,
        page.code().whyNoAudio().isEmpty()
            ? page.code().signal(page.message())
            : Signal.silence(Duration.ZERO));
    alert(outgoing.call().alert());
  }

  private void alert(AlertSound sound) {
    if (sound != AlertSound.NONE) {
      log(Model15Transmitter.PAGING, sound.getLiteral() + " alert");
      add(AlertTone.named(sound.getLiteral()).signal());
    }
  }

  private void talk(KeyedCall call) {
    Duration allowed = settings.talkTime();
    talked = speech.orElse(allowed);
    if (!talked.isZero()) {
      log(Model15Transmitter.TALKING, "the microphone is live for " + Durations.text(talked));
    }
    Signal voice = call.code().orElseThrow().framed(Signal.silence(talked));
    if (talked.compareTo(allowed) < 0) {
      // Whatever the format sends after the voice is not silence, and CLEAR comes before it.
      add(
          new Signal(
              voice.segments().stream()
                  .takeWhile(SignalSegment.Silence.class::isInstance)
                  .toList()));
      if (call.muted()) {
        log("", "the pager is left unmuted");
      }
      stopped = true;
      return;
    }
    if (call.muted() && talked.compareTo(allowed) > 0) {
      log("BUSY", "after " + Durations.text(allowed) + " the mute waits for the microphone's PTT");
    }
    add(voice);
    if (call.muted()) {
      log(Model15Transmitter.PAGING, "the pager is muted");
    }
  }

  private void log(String display, String text) {
    if (!stopped) {
      transmitter.log(display, text);
    }
  }

  private void add(Signal signal) {
    if (!signal.segments().isEmpty()) {
      add(signal, signal);
    }
  }

  private void add(KeyUpPart part, Signal signal) {
    if (stopped) {
      return;
    }
    Duration end = transmitter.now().plus(signal.length());
    Optional<Duration> cut = stopAt.filter(time -> time.compareTo(end) < 0);
    stopped = cut.isPresent();
    parts.add(stopped ? startOf(signal, cut.get().minus(transmitter.now())) : part);
    transmitter.advanceTo(cut.orElse(end));
  }

  private static Signal startOf(Signal signal, Duration length) {
    List<SignalSegment> kept = new ArrayList<>();
    Duration left = length;
    for (SignalSegment segment : signal.segments()) {
      if (segment.length().compareTo(left) > 0) {
        kept.add(startOf(segment, left));
        break;
      }
      kept.add(segment);
      left = left.minus(segment.length());
    }
    return new Signal(kept);
  }

  private static SignalSegment startOf(SignalSegment segment, Duration length) {
    if (segment instanceof SignalSegment.Tone tone) {
      return new SignalSegment.Tone(tone.frequencies(), length);
    }
    if (segment instanceof SignalSegment.Levels levels) {
      int count = (int) (Durations.seconds(length) * levels.baud());
      return new SignalSegment.Levels(levels.high().get(0, count), count, levels.baud());
    }
    if (segment instanceof SignalSegment.Sweep sweep) {
      double share = Durations.seconds(length) / Durations.seconds(sweep.length());
      double from = sweep.from().hertz();
      return new SignalSegment.Sweep(
          sweep.from(), new Frequency(from + share * (sweep.to().hertz() - from)), length);
    }
    return new SignalSegment.Silence(length);
  }
}
