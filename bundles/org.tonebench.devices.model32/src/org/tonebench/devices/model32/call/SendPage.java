package org.tonebench.devices.model32.call;

import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.model32.format.CodeAction;
import org.tonebench.model.model32.CallEvent;

/** The send-page and talk flowcharts, for a telephone caller. */
final class SendPage {
  private final RunningTerminal terminal;
  private final CallSimulation simulation;
  private final TelephonePort telephone;
  private final Model32Transmitter transmitter;

  SendPage(RunningTerminal terminal) {
    this.terminal = terminal;
    simulation = terminal.simulation();
    telephone = terminal.telephone();
    transmitter = terminal.transmitter();
  }

  /** Says whether the caller wants to send another page. */
  boolean send(String entry) {
    Optional<RunningTerminal.ChosenCode> chosen = terminal.choose(entry);
    Optional<CodeAction> sending =
        chosen.flatMap(pager -> terminal.sending(pager, pager.asksFunction() ? function() : ""));
    if (sending.isEmpty()) {
      return telephone.offersReorder("nothing was sent");
    }
    String message = sending.get().display().map(telephone::message).orElse("");
    simulation.log(CallEvent.RINGING, "");
    telephone.await(TelephonePrompt.NONE, transmitter.sleepLeft(sending.get()), () -> false);
    if (!getsChannel()) {
      return telephone.offersReorder("the channel stayed busy");
    }
    transmitter.page(sending.get(), message);
    return afterPage(chosen.get(), sending.get());
  }

  private String function() {
    telephone.sound(CallEvent.BEEP, "for the function digit");
    return telephone.keys(TelephonePrompt.FUNCTION, 1).orElse("");
  }

  private boolean getsChannel() {
    if (!simulation.inputs().isChannelBusy()) {
      return true;
    }
    simulation.log(CallEvent.INTERRUPTED_RINGING, "the channel is busy");
    boolean clear =
        telephone.await(
            TelephonePrompt.NONE,
            Model32Transmitter.LONGEST_WAIT,
            () -> !simulation.inputs().isChannelBusy());
    if (!clear) {
      simulation.log(
          CallEvent.TIME_OUT,
          "the channel was busy for " + Durations.text(Model32Transmitter.LONGEST_WAIT));
      simulation.inputs().forgetKeys();
    }
    return clear;
  }

  private boolean afterPage(RunningTerminal.ChosenCode pager, CodeAction sending) {
    Optional<Character> cutShort = Optional.empty();
    if (pager.talks(sending)) {
      telephone.sound(CallEvent.BEEP, "for the voice message");
      terminal.offerTalk(pager);
      cutShort = telephone.oneOf("#*", TelephonePrompt.OPEN, pager.talkTime());
    }
    if (cutShort.isEmpty() && pager.twoWay()) {
      new TalkbackCall(terminal).afterPage();
    } else if (pager.talks(sending)) {
      transmitter.talkOff(sending);
    }
    transmitter.unkey();
    return cutShort.isPresent()
        ? cutShort.get() == '#'
        : telephone.offersReorder("end of the page");
  }
}
