package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.pcs.personality.DecodeWindows;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.RadioOptions;
import org.tonebench.devices.pcs.personality.Type99Call;
import org.tonebench.devices.receiver.ReceiverTimeline;
import org.tonebench.model.receivers.PcsMode;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Reception;

/** The Type 99 decoder and the receive Channel Guard, which together mute the speaker. */
final class Type99Decoder {
  private final PcsPersonality radio;
  private final ReceiverTimeline timeline;
  private PcsMode mode;
  private boolean flashing;
  private int alerts;
  private boolean guardEnabled = true;
  private Optional<Type99Call> lastCall = Optional.empty();

  /** A call, and how far into a key-up it is recognised. */
  record DecodedPage(Type99Call call, Duration after) {}

  Type99Decoder(PcsPersonality radio, ReceiverTimeline timeline) {
    this.radio = radio;
    this.timeline = timeline;
    mode = radio.options().powerUp();
  }

  int alerts() {
    return alerts;
  }

  boolean isSelective() {
    return mode == PcsMode.SELECTIVE;
  }

  boolean isFlashing() {
    return flashing;
  }

  boolean isGuardEnabled() {
    return guardEnabled;
  }

  boolean passesGuard(ProgrammedSlot slot, Optional<Guard> sent) {
    return !guardEnabled || ProgrammedSlot.opens(slot.receiveGuard(), sent);
  }

  void enableGuard(boolean enabled) {
    if (enabled != guardEnabled) {
      timeline.note(
          "the receive guard is " + (enabled ? "enabled" : "disabled; the volume bars flash"));
    }
    guardEnabled = enabled;
  }

  /** The calls whose tones and lengths a key-up holds, in order, whatever its guard. */
  List<DecodedPage> callsIn(Reception heard, ProgrammedSlot slot) {
    return slot.calls().stream()
        .flatMap(
            call ->
                windows(call)
                    .decodedAt(call.code(), heard, radio.limits())
                    .map(after -> new DecodedPage(call, after))
                    .stream())
        .sorted(Comparator.comparing(DecodedPage::after))
        .toList();
  }

  /** Says so if a key-up held the tones of a call, but not its lengths. */
  void explainMiss(Reception heard, ProgrammedSlot slot) {
    for (Type99Call call : slot.calls()) {
      windows(call)
          .whyNot(call.code(), heard, radio.limits())
          .ifPresent(why -> timeline.note("misses its " + call.title() + ": " + why));
    }
  }

  void alert(Type99Call call) {
    RadioOptions options = radio.options();
    mode = PcsMode.MONITOR;
    flashing = true;
    lastCall = Optional.of(call);
    alerts++;
    timeline.note(
        "decodes its "
            + call.title()
            + (options.pageBeep()
                ? "; beeps" + (options.pageBeepLoud() ? " at full volume" : "")
                : "")
            + "; PG flashes; monitor mode");
  }

  /** What the first press of PTT does. */
  void monitor() {
    mode = PcsMode.MONITOR;
    flashing = true;
  }

  void reset(PcsMode to) {
    mode = to;
    flashing = false;
    lastCall = Optional.empty();
  }

  String status() {
    return mode.getLiteral()
        + " mode"
        + lastCall.map(call -> " after its " + call.title()).orElse("");
  }

  private DecodeWindows windows(Type99Call call) {
    return DecodeWindows.of(call.table().format(), radio.limits());
  }
}
