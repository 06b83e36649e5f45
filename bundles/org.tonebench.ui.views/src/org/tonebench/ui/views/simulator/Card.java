package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.Unit;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Devices;
import org.tonebench.devices.ReceiverDevice;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.Words;

/**
 * A pager, group or stack as the simulator lists it.
 *
 * @param about its label and make, or what kind of target it is
 * @param dial what reaches it: on the encoder in use, or else on the first that can
 */
record Card(Target target, String about, Optional<Directory.Dial> dial) {
  static List<Card> all(Network network, Optional<Unit> inUse) {
    List<Unit> units =
        Stream.concat(
                inUse.stream(),
                network.units().stream()
                    .filter(unit -> inUse.stream().noneMatch(used -> used == unit)))
            .toList();
    return network.targets().stream()
        .map(target -> new Card(target, about(target), dial(target, units)))
        .toList();
  }

  String name() {
    return target.name();
  }

  boolean isPager() {
    return target.kind() == Target.Kind.PAGER;
  }

  boolean hasMake() {
    return makeOf(target).isPresent();
  }

  boolean takesMessage() {
    return target.calls().stream().anyMatch(call -> call.code().carriesMessage());
  }

  private static Optional<Directory.Dial> dial(Target target, List<Unit> units) {
    for (Unit unit : units) {
      Optional<String> keys = unit.keysFor(target);
      if (keys.isPresent()) {
        return Optional.of(new Directory.Dial(unit, keys.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> makeOf(Target target) {
    return target.source() instanceof Pager pager
        ? Devices.of(pager).map(ReceiverDevice::title)
        : Optional.empty();
  }

  private static String about(Target target) {
    String kind =
        target.kind() == Target.Kind.PAGER ? makeOf(target).orElse("") : target.kind().word();
    String label =
        target.label().isEmpty() && target.kind() != Target.Kind.PAGER
            ? Words.and(target.pagers().stream().map(Pager::getName).toList())
            : target.label();
    String about =
        Stream.of(kind, label).filter(part -> !part.isEmpty()).collect(Collectors.joining(": "));
    return about.isEmpty()
        ? target.calls().stream().map(Destination::text).findFirst().orElse("no address")
        : about;
  }
}
