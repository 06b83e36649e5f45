package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.model32.format.Sending;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.Durations;

/** The mobile-to-mobile flowchart: a mobile pages a pager or another mobile. */
final class MobileToMobile {
  private static final Duration INACTIVITY = Duration.ofSeconds(8);

  private final Terminal32 terminal;
  private final Scene scene;
  private final Inputs inputs;
  private final Transmitter transmitter;

  MobileToMobile(Terminal32 terminal) {
    this.terminal = terminal;
    scene = terminal.scene();
    inputs = scene.inputs();
    transmitter = terminal.transmitter();
  }

  void run() {
    transmitter.keyUp();
    scene.tell(CallEvent.HI_LO_BEEP, "for the pager code");
    Optional<Terminal32.Chosen> chosen = code().flatMap(terminal::choose);
    Optional<Sending> sending = chosen.flatMap(pager -> terminal.sending(pager, ""));
    if (sending.isEmpty()) {
      scene.tell(CallEvent.BUSY_TONE, "to the mobile");
      scene.pass(Telephone.BUSY_TONE);
      transmitter.unkey();
      return;
    }
    scene.pass(transmitter.sleepLeft(sending.get()));
    transmitter.page(sending.get(), "");
    scene.tell(CallEvent.MOBILE_BEEP, "the page has gone");
    transmitter.unkey();
    if (chosen.get().talks(sending.get())) {
      terminal.offerTalk(chosen.get());
      scene.await(chosen.get().talkTime(), this::hasDisconnectCode);
      inputs.forgetKeys();
      transmitter.talkOff(sending.get());
      transmitter.unkey();
    }
    transmitter.signOff(chosen.get().twoWay() ? converse() : "end of the page");
  }

  private Optional<String> code() {
    var code = new StringBuilder();
    while (code.length() < terminal.memory().codeLength()) {
      Optional<Character> key = scene.mobileKey(Telephone.KEY_TIME_OUT);
      if (key.isEmpty()) {
        scene.tellNoKey(Telephone.KEY_TIME_OUT);
        return Optional.empty();
      }
      code.append(key.get());
    }
    return Optional.of(code.toString());
  }

  /** Gives the reason for the end. */
  private String converse() {
    scene.tell(CallEvent.CONNECT, "mobile to mobile");
    Duration limit = scene.now().plus(terminal.memory().time(Setting.CALL_LIMIT));
    while (!inputs.isPast(limit)) {
      boolean active = inputs.isMobileActive();
      Duration left = limit.minus(scene.now());
      boolean changed =
          scene.await(
              active ? left : Durations.min(left, INACTIVITY),
              () -> hasDisconnectCode() || inputs.isMobileActive() != active);
      if (hasDisconnectCode()) {
        return "# was keyed";
      }
      if (!changed && !inputs.isPast(limit)) {
        return "the mobiles were silent for " + Durations.text(INACTIVITY);
      }
    }
    return "the call limit is up";
  }

  private boolean hasDisconnectCode() {
    return inputs.mobileKeys().contains('#');
  }
}
