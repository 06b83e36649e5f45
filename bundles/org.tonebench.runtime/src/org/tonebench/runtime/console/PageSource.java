package org.tonebench.runtime.console;

import java.util.List;
import java.util.Optional;
import org.tonebench.runtime.panel.StationKeyer;
import org.tonebench.runtime.roster.JarRoster;
import org.tonebench.runtime.roster.RosterEntry;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.signal.air.Transmission;

/** Where the command's pages come from: the whole system, or the Runtime encoder that it names. */
final class PageSource {
  private final JarRoster roster = JarRoster.load();
  private final Optional<StationKeyer> keyer;
  private Optional<Long> lastIdNanos = Optional.empty();

  PageSource(EncoderArguments request) {
    keyer =
        request.has("--encoder")
            ? Optional.of(
                new StationKeyer(StoredStations.load().profile(request.value("--encoder"))))
            : Optional.empty();
  }

  List<RosterEntry> entries() {
    return keyer.isPresent() ? roster.entriesOf(keyer.get()) : roster.entries();
  }

  boolean has(String target) {
    return keyer.isPresent() ? keyer.get().has(target) : roster.has(target);
  }

  /** An encoder's station ID goes with its first key-up, and with the first after each interval. */
  List<Transmission> keyUps(String target, String message) {
    if (keyer.isEmpty()) {
      return roster.entry(target).with(message);
    }
    long now = System.nanoTime();
    long interval = keyer.get().profile().settings().idInterval().toNanos();
    boolean due = lastIdNanos.isEmpty() || now - lastIdNanos.get() >= interval;
    Transmission keyUp = keyer.get().keyUp(target, message, due);
    if (due) {
      lastIdNanos = Optional.of(now);
    }
    return List.of(keyUp);
  }
}
