package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.system.Pager;

/**
 * The events of the simulation so far. The system is parsed anew after each edit, so a receiver's
 * state is found by replaying them all to a new emulator.
 */
record SimulationHistory(List<SimulationHistory.SimulationEvent> events) {
  static final SimulationHistory NONE = new SimulationHistory(List.of());
  private static final int LONGEST = 200;

  /** A transmission, or the use of a receiver's control. */
  sealed interface SimulationEvent {}

  /** The key-ups that one action of the user transmitted. */
  record SentPagesEvent(List<CapturedAudio.CapturedPage> calls) implements SimulationEvent {}

  /** The user worked one of a receiver's controls. */
  record PressedEvent(String pager, String step) implements SimulationEvent {}

  /**
   * A receiver after all events were replayed to it.
   *
   * @param alerted whether the last transmission made it alert
   */
  record ReplayedReceiver(ReceiverEmulator emulator, boolean alerted) {}

  SimulationHistory then(SimulationEvent next) {
    return new SimulationHistory(
        Stream.concat(
                events.stream().skip(Math.max(0, events.size() + 1 - LONGEST)), Stream.of(next))
            .toList());
  }

  /** Without the last event, if that is a transmission, so that it can be sent again. */
  SimulationHistory rewound() {
    int last = events.size() - 1;
    return last >= 0 && events.get(last) instanceof SentPagesEvent
        ? new SimulationHistory(events.subList(0, last))
        : this;
  }

  /** Throws a {@code Refusal} for a receiver that is programmed with nothing to listen to. */
  ReplayedReceiver replayTo(Pager pager, ResolvedSystem resolved) {
    ReceiverEmulator emulator = resolved.receivers().get(pager).switchOn(awaited(pager, resolved));
    boolean alerted = false;
    for (SimulationEvent event : events) {
      if (event instanceof SentPagesEvent sent) {
        int before = emulator.alerts();
        sent.calls()
            .forEach(call -> emulator.hear(call.channelIn(resolved), call.heard(), call.length()));
        alerted = emulator.alerts() > before;
      } else if (event instanceof PressedEvent pressed
          && pressed.pager().equals(pager.getName())
          && emulator.controls().stream()
              .anyMatch(control -> control.key().equals(pressed.step()))) {
        emulator.press(pressed.step());
      }
    }
    return new ReplayedReceiver(emulator, alerted);
  }

  /**
   * Until the user works a radio's controls, it is assumed to be on the channel of its latest call.
   */
  private Optional<MonitoredAddress> awaited(Pager pager, ResolvedSystem resolved) {
    return events.stream()
        .takeWhile(
            next ->
                !(next instanceof PressedEvent pressed && pressed.pager().equals(pager.getName())))
        .flatMap(
            next ->
                next instanceof SentPagesEvent sent
                    ? sent.calls().stream()
                    : Stream.<CapturedAudio.CapturedPage>empty())
        .flatMap(call -> call.alertedIn().apply(resolved).stream())
        .filter(monitored -> monitored.pager() == pager)
        .reduce((earlier, later) -> later);
  }
}
