package org.tonebench.devices.model15.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tonebench.devices.model15.emulator.Model15Transmitter.OutgoingKeyUp;
import org.tonebench.devices.model15.format.KeyedCall;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;

/** What a unit sends for whole pager numbers, worked out with no keypad. */
public final class Model15KeyUps {
  private Model15KeyUps() {}

  /** The key-up for a fixed stack's key, a pager number, or numbers with ENTER between them. */
  public static List<Transmission> of(Model15Settings settings, String keys) {
    Optional<FixedStack> fixed = settings.fixedStack(keys);
    List<String> numbers = new ArrayList<>();
    if (fixed.isPresent()) {
      numbers.addAll(fixed.get().getDial());
    } else {
      numbers.addAll(List.of(keys.split(Model15Settings.ENTER)));
      Collections.reverse(numbers);
    }
    List<OutgoingKeyUp> calls =
        numbers.stream()
            .flatMap(number -> settings.entry(number).stream())
            .map(Model15KeyUps::outgoing)
            .toList();
    var transmitter = new Model15Transmitter();
    if (!calls.isEmpty()) {
      transmitter.page(calls, fixed.map(FixedStack::getAlert).orElse(AlertSound.NONE), settings);
    }
    return transmitter.takeOutput();
  }

  private static OutgoingKeyUp outgoing(Model15Settings.KeyedNumber keyed) {
    KeyedCall call = keyed.call();
    return new OutgoingKeyUp(call, call.code().map(Page::to), keyed.slot().keying().isDigital());
  }
}
