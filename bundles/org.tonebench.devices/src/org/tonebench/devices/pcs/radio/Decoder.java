package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.handset.Journal;
import org.tonebench.devices.pcs.personality.Options;
import org.tonebench.devices.pcs.personality.Personality;
import org.tonebench.devices.pcs.personality.Preset;
import org.tonebench.devices.pcs.personality.Type99Call;
import org.tonebench.devices.pcs.personality.Windows;
import org.tonebench.model.receivers.PcsMode;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Reception;

/** The Type 99 decoder and the receive Channel Guard, which together keep the speaker shut. */
final class Decoder {
  private final Personality radio;
  private final Journal journal;
  private PcsMode mode;
  private boolean flashing;
  private int alerts;
  private boolean guardEnabled = true;
  private Optional<Type99Call> lastCall = Optional.empty();

  /** A call, and how far into a key-up it is recognised. */
  record Decoded(Type99Call call, Duration after) {}

  Decoder(Personality radio, Journal journal) {
    this.radio = radio;
    this.journal = journal;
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

  boolean passesGuard(Preset slot, Optional<Guard> sent) {
    return !guardEnabled || Preset.opens(slot.receiveGuard(), sent);
  }

  void enableGuard(boolean enabled) {
    if (enabled != guardEnabled) {
      journal.note(
          "the receive guard is " + (enabled ? "enabled" : "disabled; the volume bars flash"));
    }
    guardEnabled = enabled;
  }

  /** The calls whose tones and lengths a key-up holds, in order, whatever its guard. */
  List<Decoded> callsIn(Reception heard, Preset slot) {
    return slot.calls().stream()
        .flatMap(
            call ->
                windows(call)
                    .decodedAt(call.code(), heard, radio.limits())
                    .map(after -> new Decoded(call, after))
                    .stream())
        .sorted(Comparator.comparing(Decoded::after))
        .toList();
  }

  /** Says so if a key-up held the tones of a call, but not its lengths. */
  void explainMiss(Reception heard, Preset slot) {
    for (Type99Call call : slot.calls()) {
      windows(call)
          .whyNot(call.code(), heard, radio.limits())
          .ifPresent(why -> journal.note("misses its " + call.title() + ": " + why));
    }
  }

  void alert(Type99Call call) {
    Options options = radio.options();
    mode = PcsMode.MONITOR;
    flashing = true;
    lastCall = Optional.of(call);
    alerts++;
    journal.note(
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

  private Windows windows(Type99Call call) {
    return Windows.of(call.table().format(), radio.limits());
  }
}
