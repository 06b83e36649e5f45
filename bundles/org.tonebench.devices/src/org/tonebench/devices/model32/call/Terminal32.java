package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.format.Sending;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Hardware;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Refusal;

/** One Model 32 in a scene: its parts, and what it does while it has no call. */
final class Terminal32 {
  static final String IDLE = ".---";

  private final Scene scene;
  private final Memory memory;
  private final Hardware hardware;
  private final Telephone telephone;
  private final Transmitter transmitter;
  private String display = IDLE;
  private Duration talkTime = Duration.ZERO;

  /** Program mode changes {@code memory}. */
  Terminal32(Scene scene, Memory memory, Hardware hardware) {
    this.scene = scene;
    this.memory = memory;
    this.hardware = hardware;
    telephone = new Telephone(scene, memory, hardware);
    transmitter = new Transmitter(scene, memory);
  }

  Scene scene() {
    return scene;
  }

  Memory memory() {
    return memory;
  }

  Hardware hardware() {
    return hardware;
  }

  Telephone telephone() {
    return telephone;
  }

  Transmitter transmitter() {
    return transmitter;
  }

  String display() {
    return display;
  }

  void show(String text) {
    display = text;
  }

  /** All the time that callers have been offered for voice messages. */
  Duration talkTime() {
    return talkTime;
  }

  void offerTalk(Chosen pager) {
    scene.tell(CallEvent.TALK, "up to " + Durations.text(pager.talkTime()));
    talkTime = talkTime.plus(pager.talkTime());
  }

  /** Serves the call that the scene starts with, and no more. */
  void serveOneCall() {
    scene.pass(Duration.ZERO);
    new IncomingCall(this).serve();
  }

  /** Serves callers and mobiles until the scene has no steps left. */
  void run() {
    Inputs inputs = scene.inputs();
    var mobiles = new MobileRequests(this);
    transmitter.doChores();
    while (true) {
      Duration untilChore =
          transmitter.nextChore().map(time -> time.minus(scene.now())).orElse(Scene.PATIENCE);
      boolean blocked = untilChore.compareTo(Duration.ZERO) <= 0 && inputs.isChannelBusy();
      scene.await(
          blocked ? Scene.PATIENCE : untilChore,
          () ->
              inputs.isRinging()
                  || mobiles.isWaiting()
                  || scene.isFinished()
                  || blocked && !inputs.isChannelBusy());
      if (mobiles.isWaiting()) {
        mobiles.serve();
      } else if (inputs.isRinging()) {
        new IncomingCall(this).serve();
        mobiles.forget();
      } else if (scene.isFinished()) {
        return;
      }
      display = IDLE;
      transmitter.doChores();
    }
  }

  /** The block that a dialled code is sent from; empty, and told, where the code is no use. */
  Optional<Chosen> choose(String entry) {
    display = entry;
    if (!entry.matches("\\d{" + memory.codeLength() + "}")
        || !memory.isOn(Setting.VALID, Integer.parseInt(entry))) {
      scene.tell(
          CallEvent.INVALID_CODE,
          entry
              + (entry.matches("\\d{" + memory.codeLength() + "}")
                  ? " is set invalid"
                  : " is no pager code"));
      return Optional.empty();
    }
    int code = Integer.parseInt(entry);
    int sent = memory.sentFor(code);
    if (sent != code) {
      display = memory.codeText(sent);
      scene.tell(CallEvent.SUBSTITUTION, entry + " pages " + display);
    }
    Optional<CodeFormat> block = memory.format(sent / Memory.BLOCK_SIZE);
    if (block.isEmpty()) {
      scene.tell(CallEvent.INVALID_CODE, "block " + sent / Memory.BLOCK_SIZE + " has no format");
    }
    return block.map(
        format ->
            new Chosen(
                format,
                sent % Memory.BLOCK_SIZE,
                memory.talkTime(code),
                memory.isOn(Setting.TWO_WAY, code)));
  }

  /** What to send with this function digit; empty, and told, where there is no such page. */
  Optional<Sending> sending(Chosen chosen, String function) {
    try {
      if (chosen.asksFunction() && !chosen.functions().contains(function)) {
        throw new Refusal(
            function.isEmpty() ? "it needs a function digit" : "it has no function " + function);
      }
      return Optional.of(
          BlockRules.of(chosen.block()).send(chosen.block(), chosen.ending(), function));
    } catch (Refusal refusal) {
      scene.tell(CallEvent.INVALID_CODE, display + ": " + refusal.reason());
      return Optional.empty();
    }
  }

  /**
   * A pager: the format of the code that is sent, and the attributes of the one that was dialled.
   */
  record Chosen(CodeFormat block, int ending, Duration talkTime, boolean twoWay) {
    List<String> functions() {
      return BlockRules.of(block).callerFunctions(block);
    }

    boolean asksFunction() {
      return !functions().isEmpty();
    }

    boolean talks(Sending sending) {
      return sending.voice() && !talkTime.isZero();
    }
  }
}
