package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.CallEvent;

/** Listens to the channel while the terminal is idle, for a mobile's * or its two clicks. */
final class MobileRequests {
  private static final Duration TWO_CLICKS = Duration.ofMillis(2500);

  private final Terminal32 terminal;
  private final Scene scene;
  private final Inputs inputs;
  private final Memory memory;
  private int keyUpsSeen;
  private Optional<Duration> lastClick = Optional.empty();

  MobileRequests(Terminal32 terminal) {
    this.terminal = terminal;
    scene = terminal.scene();
    inputs = scene.inputs();
    memory = terminal.memory();
  }

  boolean isWaiting() {
    return inputs.mobileKeyUps() > keyUpsSeen;
  }

  /** What mobiles did during a call asks for nothing. */
  void forget() {
    keyUpsSeen = inputs.mobileKeyUps();
    inputs.mobileKeys().clear();
  }

  void serve() {
    Duration start = scene.now();
    keyUpsSeen = inputs.mobileKeyUps();
    String keys = keyUp();
    boolean second =
        keys.isEmpty()
            && lastClick.filter(first -> start.minus(first).compareTo(TWO_CLICKS) <= 0).isPresent();
    lastClick = Optional.of(start).filter(any -> keys.isEmpty() && !second);
    if (second || keys.startsWith("*")) {
      request(keys).ifPresent(reason -> scene.tell(CallEvent.IGNORED, reason));
    }
  }

  /** The keys of one key-up, which is heard to its end. */
  private String keyUp() {
    var keys = new StringBuilder();
    while (inputs.isMobileActive() || !inputs.mobileKeys().isEmpty()) {
      scene.await(Scene.PATIENCE, () -> !inputs.isMobileActive() || !inputs.mobileKeys().isEmpty());
      inputs.mobileKeys().forEach(keys::append);
      inputs.mobileKeys().clear();
    }
    return keys.toString();
  }

  /** Serves a connect code, or with no keys an auto-dial call; else says why not. */
  private Optional<String> request(String keys) {
    String connect =
        "*" + (memory.checks(Setting.MOBILE_SECURITY) ? memory.get(Setting.SECURITY_CODE) : "");
    boolean toMobile = keys.startsWith(connect + "*");
    if (!memory.isOn(Setting.ORIGINATE)) {
      return Optional.of("mobiles may not place calls");
    }
    if (!keys.startsWith(connect) && memory.checks(Setting.MOBILE_SECURITY)) {
      return Optional.of("the mobile did not key the security code");
    }
    if (!toMobile && !terminal.hardware().dialsOut()) {
      return Optional.of(
          "a " + terminal.hardware().line().getLiteral() + " line takes no outgoing calls");
    }
    if (keys.isEmpty() && memory.isFactory(Setting.AUTO_DIAL)) {
      return Optional.of("there is no auto-dial number");
    }
    inputs.seizeLine();
    if (toMobile) {
      new MobileToMobile(terminal).run();
    } else {
      new MobileCall(terminal).place(keys.isEmpty());
    }
    terminal.transmitter().identifyIfDue();
    forget();
    boolean missed = inputs.isRinging();
    inputs.seizeLine();
    return Optional.of("a caller found the line busy").filter(any -> missed);
  }
}
