package org.tonebench.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Dialling;
import org.tonebench.devices.Setup;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;

/** One encoder of a system, set up. */
public record Unit(Encoder encoder, Optional<Channel> channel, Setup setup) {
  public String name() {
    return encoder.getName();
  }

  public String label() {
    return Objects.requireNonNullElse(encoder.getLabel(), "");
  }

  /** Whether its transmitter is on the frequency that a destination listens on. */
  public boolean serves(Destination destination) {
    return Guards.meet(channel, destination.channel());
  }

  /** The keys that reach a destination, if any do. */
  public Optional<Dialling.Keys> keysFor(Destination destination) {
    return serves(destination)
            && setup.dialling(destination) instanceof Dialling.Keys keys
            && destination.isReachedBy(keys.sent())
        ? Optional.of(keys)
        : Optional.empty();
  }

  /**
   * The keys for a target: for the first of its addresses that can be reached, or for its stack.
   */
  public Optional<String> keysFor(Target target) {
    if (target.kind() != Target.Kind.STACK) {
      return firstReached(target).flatMap(this::keysFor).map(Dialling.Keys::keys);
    }
    List<Destination> entries =
        target.entries().stream().flatMap(entry -> firstReached(entry).stream()).toList();
    return entries.size() == target.entries().size() && !entries.isEmpty()
        ? setup.stackKeys(entries)
        : Optional.empty();
  }

  private Optional<Destination> firstReached(Target target) {
    return target.addresses().stream().filter(address -> keysFor(address).isPresent()).findFirst();
  }
}
