package org.tonebench.devices.model32.call;

import java.util.Optional;
import org.tonebench.devices.model32.format.Sending;
import org.tonebench.model.model32.CallEvent;
import org.tonebench.signal.Durations;

/** The send-page and talk flowcharts, for a telephone caller. */
final class SendPage {
  private final Terminal32 terminal;
  private final Scene scene;
  private final Telephone telephone;
  private final Transmitter transmitter;

  SendPage(Terminal32 terminal) {
    this.terminal = terminal;
    scene = terminal.scene();
    telephone = terminal.telephone();
    transmitter = terminal.transmitter();
  }

  /** Says whether the caller wants to send another page. */
  boolean send(String entry) {
    Optional<Terminal32.Chosen> chosen = terminal.choose(entry);
    Optional<Sending> sending =
        chosen.flatMap(pager -> terminal.sending(pager, pager.asksFunction() ? function() : ""));
    if (sending.isEmpty()) {
      return telephone.offersReorder("nothing was sent");
    }
    String message = sending.get().display().map(telephone::message).orElse("");
    scene.tell(CallEvent.RINGING, "");
    telephone.await(Prompt.NONE, transmitter.sleepLeft(sending.get()), () -> false);
    if (!getsChannel()) {
      return telephone.offersReorder("the channel stayed busy");
    }
    transmitter.page(sending.get(), message);
    return afterPage(chosen.get(), sending.get());
  }

  private String function() {
    telephone.sound(CallEvent.BEEP, "for the function digit");
    return telephone.keys(Prompt.FUNCTION, 1).orElse("");
  }

  private boolean getsChannel() {
    if (!scene.inputs().isChannelBusy()) {
      return true;
    }
    scene.tell(CallEvent.INTERRUPTED_RINGING, "the channel is busy");
    boolean clear =
        telephone.await(
            Prompt.NONE, Transmitter.LONGEST_WAIT, () -> !scene.inputs().isChannelBusy());
    if (!clear) {
      scene.tell(
          CallEvent.TIME_OUT,
          "the channel was busy for " + Durations.text(Transmitter.LONGEST_WAIT));
      scene.inputs().forgetKeys();
    }
    return clear;
  }

  private boolean afterPage(Terminal32.Chosen pager, Sending sending) {
    Optional<Character> cutShort = Optional.empty();
    if (pager.talks(sending)) {
      telephone.sound(CallEvent.BEEP, "for the voice message");
      terminal.offerTalk(pager);
      cutShort = telephone.oneOf("#*", Prompt.OPEN, pager.talkTime());
    }
    if (cutShort.isEmpty() && pager.twoWay()) {
      new Talkback(terminal).afterPage();
    } else if (pager.talks(sending)) {
      transmitter.talkOff(sending);
    }
    transmitter.unkey();
    return cutShort.isPresent()
        ? cutShort.get() == '#'
        : telephone.offersReorder("end of the page");
  }
}
