package org.tonebench.devices.pcs.personality;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.model.receivers.PowerLevel;
import org.tonebench.model.receivers.Slot;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/**
 * One slot as it is programmed.
 *
 * @param channel the system's channel that it receives, if there is one
 * @param transmit where it transmits when it is not in talk-around; empty if it only receives
 * @param calls empty where it has no Type 99
 */
public record ProgrammedSlot(
    Slot source,
    int number,
    Optional<Channel> channel,
    Frequency receive,
    Optional<Frequency> transmit,
    Optional<Guard> receiveGuard,
    Optional<Guard> transmitGuard,
    List<Type99Call> calls,
    PowerLevel power,
    boolean talkAround,
    boolean busyLockOut,
    boolean tailElimination,
    boolean ani) {
  /** Whether a receiver unmutes for the guard that is sent. One that needs no guard always does. */
  public static boolean opens(Optional<Guard> needed, Optional<Guard> sent) {
    return needed.isEmpty() || sent.filter(needed.get()::opensFor).isPresent();
  }

  public boolean isPaged() {
    return !calls.isEmpty();
  }

  public Stream<Frequency> frequencies() {
    return Stream.concat(Stream.of(receive), transmit.stream());
  }
}
