package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.devices.Handset;
import org.tonebench.devices.Watch;
import org.tonebench.model.system.Pager;

/**
 * What has happened on the bench. The system is read anew after each edit, so a receiver's state is
 * worked out by playing all of it to a new unit.
 */
record History(List<History.Happening> happenings) {
  static final History NONE = new History(List.of());
  private static final int LONGEST = 200;

  /** A sending, or something done to a receiver. */
  sealed interface Happening {}

  /** The key-ups of one sending. */
  record Aired(List<Capture.Call> calls) implements Happening {}

  /** One of a receiver's controls. */
  record Pressed(String pager, String step) implements Happening {}

  /**
   * A receiver after all that happened.
   *
   * @param alerted whether the last sending made it alert
   */
  record Played(Handset handset, boolean alerted) {}

  History then(Happening next) {
    return new History(
        Stream.concat(
                happenings.stream().skip(Math.max(0, happenings.size() + 1 - LONGEST)),
                Stream.of(next))
            .toList());
  }

  /** Without its end, where that is a sending which is now to be sent again. */
  History rewound() {
    int last = happenings.size() - 1;
    return last >= 0 && happenings.get(last) instanceof Aired
        ? new History(happenings.subList(0, last))
        : this;
  }

  /** Throws a {@code Refusal} for a receiver that is programmed with nothing to listen to. */
  Played playedTo(Pager pager, Network network) {
    Handset handset = network.receivers().get(pager).switchOn(awaited(pager, network));
    boolean alerted = false;
    for (Happening happening : happenings) {
      if (happening instanceof Aired aired) {
        int before = handset.alerts();
        aired
            .calls()
            .forEach(call -> handset.hear(call.channelIn(network), call.heard(), call.length()));
        alerted = handset.alerts() > before;
      } else if (happening instanceof Pressed pressed
          && pressed.pager().equals(pager.getName())
          && handset.controls().stream()
              .anyMatch(control -> control.key().equals(pressed.step()))) {
        handset.press(pressed.step());
      }
    }
    return new Played(handset, alerted);
  }

  /** Until the user works a radio, it is taken to be on the channel of its latest call. */
  private Optional<Watch> awaited(Pager pager, Network network) {
    return happenings.stream()
        .takeWhile(
            next -> !(next instanceof Pressed pressed && pressed.pager().equals(pager.getName())))
        .flatMap(
            next ->
                next instanceof Aired aired ? aired.calls().stream() : Stream.<Capture.Call>empty())
        .flatMap(call -> call.judge().apply(network).stream())
        .filter(watch -> watch.pager() == pager)
        .reduce((earlier, later) -> later);
  }
}
