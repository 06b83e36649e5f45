package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Devices;
import org.tonebench.devices.ReceiverDevice;
import org.tonebench.model.system.Pager;

/**
 * A pager, group or stack as the simulator lists it.
 *
 * @param about its label and make, or what kind of target it is
 * @param keys what reaches it on the encoder in use
 */
record Card(Target target, String about, Optional<String> keys) {
  static List<Card> all(Network network, Optional<Unit> unit) {
    return network.targets().stream()
        .map(
            target -> new Card(target, about(target), unit.flatMap(known -> known.keysFor(target))))
        .toList();
  }

  String name() {
    return target.name();
  }

  boolean isPager() {
    return target.kind() == Target.Kind.PAGER;
  }

  boolean takesMessage() {
    return target.calls().stream().anyMatch(call -> call.code().carriesMessage());
  }

  private static String about(Target target) {
    String kind =
        target.source() instanceof Pager pager
            ? Devices.of(pager).map(ReceiverDevice::title).orElse("")
            : target.kind().word();
    String about =
        Stream.of(kind, target.label())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": "));
    return about.isEmpty()
        ? target.calls().stream().map(Destination::text).findFirst().orElse("no address")
        : about;
  }
}
