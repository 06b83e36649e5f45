package org.tonebench.devices.model32.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Where each tone is in the terminal's tone groups. */
final class ToneGroupIndex {
  private static final NavigableMap<Frequency, List<TonePosition>> PLACES = new TreeMap<>();

  /** A tone group by its keys, and a tone in it. */
  record TonePosition(String group, int digit) {}

  static {
    for (String keys : TerminalSetting.FIRST_GROUP.choices()) {
      ToneGroup group = BuiltInCatalog.toneGroup(TerminalSetting.FIRST_GROUP.field().text(keys));
      for (int digit = 0; digit < 10; digit++) {
        PLACES
            .computeIfAbsent(group.getTones().get(digit), tone -> new ArrayList<>())
            .add(new TonePosition(keys, digit));
      }
      Optional.ofNullable(group.getDiagonal())
          .ifPresent(tone -> PLACES.putIfAbsent(tone, new ArrayList<>()));
    }
  }

  private ToneGroupIndex() {}

  /** Empty for a tone that is only ever a diagonal. */
  static List<TonePosition> placesOf(Frequency tone) {
    return PLACES.getOrDefault(tone, List.of());
  }

  /** The tone that would be sent for a pager's, which may have been measured or rounded. */
  static Optional<Frequency> nearest(Frequency tone) {
    return Stream.concat(
            Stream.ofNullable(PLACES.floorKey(tone)), Stream.ofNullable(PLACES.ceilingKey(tone)))
        .min(Comparator.comparingDouble(tone::percentFrom))
        .filter(near -> tone.percentFrom(near) <= Tolerance.DEFAULT.percent());
  }
}
