package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.system.Pager;

/** The events of the simulation so far. The system is parsed anew after each edit, so a receiver's state is found by replaying them all to a new emulator. */
record SimulationHistory(List<SimulationHistory.SimulationEvent> happenings) {
  static final SimulationHistory NONE = new SimulationHistory(List.of());
  private static final int LONGEST = 200;

  /** A transmission, or the use of a receiver's control. */
  sealed interface SimulationEvent {}

  /** The key-ups that one action of the user transmitted. */
  record AiredEvent(List<CapturedAudio.CapturedPage> calls) implements SimulationEvent {}

  /** The user worked one of a receiver's controls. */
  record PressedEvent(String pager, String step) implements SimulationEvent {}

  /**
 * A receiver after all events were replayed to it.
 *
 * @param alerted whether the last transmission made it alert
 */
  record PlayedEvent(ReceiverEmulator handset, boolean alerted) {}

  SimulationHistory then(SimulationEvent next) {
    return new SimulationHistory(
        Stream.concat(
                happenings.stream().skip(Math.max(0, happenings.size() + 1 - LONGEST)),
                Stream.of(next))
            .toList());
  }

  /** Without the last event, if that is a transmission, so that it can be sent again. */
  SimulationHistory rewound() {
    int last = happenings.size() - 1;
    return last >= 0 && happenings.get(last) instanceof AiredEvent
        ? new SimulationHistory(happenings.subList(0, last))
        : this;
  }

  /** Throws a {@code Refusal} for a receiver that is programmed with nothing to listen to. */
  PlayedEvent playedTo(Pager pager, ResolvedSystem resolved) {
    ReceiverEmulator handset = resolved.receivers().get(pager).switchOn(awaited(pager, resolved));
    boolean alerted = false;
    for (SimulationEvent happening : happenings) {
      if (happening instanceof AiredEvent aired) {
        int before = handset.alerts();
        aired
            .calls()
            .forEach(call -> handset.hear(call.channelIn(resolved), call.heard(), call.length()));
        alerted = handset.alerts() > before;
      } else if (happening instanceof PressedEvent pressed
          && pressed.pager().equals(pager.getName())
          && handset.controls().stream()
              .anyMatch(control -> control.key().equals(pressed.step()))) {
        handset.press(pressed.step());
      }
    }
    return new PlayedEvent(handset, alerted);
  }

  /** Until the user works a radio's controls, it is assumed to be on the channel of its latest call. */
  private Optional<MonitoredAddress> awaited(Pager pager, ResolvedSystem resolved) {
    return happenings.stream()
        .takeWhile(
            next ->
                !(next instanceof PressedEvent pressed && pressed.pager().equals(pager.getName())))
        .flatMap(
            next ->
                next instanceof AiredEvent aired
                    ? aired.calls().stream()
                    : Stream.<CapturedAudio.CapturedPage>empty())
        .flatMap(call -> call.judge().apply(resolved).stream())
        .filter(monitored -> monitored.pager() == pager)
        .reduce((earlier, later) -> later);
  }
}
