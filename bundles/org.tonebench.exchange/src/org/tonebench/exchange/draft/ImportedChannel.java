package org.tonebench.exchange.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.path.ChannelWidth;

/**
 * A channel that was read.
 *
 * @param settings in the language: {@code frequency 154.430 MHz}
 */
public record ImportedChannel(String name, List<String> settings) {
  public static ImportedChannel of(
      String name,
      Optional<Frequency> frequency,
      Optional<Guard> guard,
      boolean narrow,
      boolean vocoder) {
    List<String> settings = new ArrayList<>();
    frequency.ifPresent(known -> settings.add("frequency " + known));
    guard.ifPresent(known -> settings.add("guard " + known.text()));
    if (narrow) {
      settings.add("bandwidth " + ChannelWidth.NARROW.text());
    }
    if (vocoder) {
      settings.add("vocoder p25");
    }
    return new ImportedChannel(name, settings);
  }

  /** Equal for the rows that mean one channel. */
  public String key() {
    return name.isEmpty() ? settings.toString() : name;
  }

  /**
   * Whether a row that gives the other means this channel: a list may state its settings only once.
   */
  public boolean includes(ImportedChannel other) {
    return equals(other)
        || !name.isEmpty() && name.equals(other.name) && settings.containsAll(other.settings);
  }
}
