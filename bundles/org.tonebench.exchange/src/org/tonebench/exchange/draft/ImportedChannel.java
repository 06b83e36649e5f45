package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/**
 * A channel that was read.
 *
 * @param settings in the language: {@code frequency 154.430 MHz}
 */
public record ImportedChannel(String name, List<String> settings) {
  public static ImportedChannel of(
      String name, Optional<Frequency> frequency, Optional<Guard> guard, boolean vocoder) {
    List<String> settings = new ArrayList<>();
    frequency.ifPresent(known -> settings.add("frequency " + known));
    guard.ifPresent(known -> settings.add("guard " + known.text()));
    if (vocoder) {
      settings.add("vocoder p25");
    }
    return new ImportedChannel(name, settings);
  }

  /**
   * Whether a row that gives the other means this channel: a list may state its settings only once.
   */
  boolean includes(ImportedChannel other) {
    return equals(other)
        || !name.isEmpty() && name.equals(other.name) && settings.containsAll(other.settings);
  }
}
