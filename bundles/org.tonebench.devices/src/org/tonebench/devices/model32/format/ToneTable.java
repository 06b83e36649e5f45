package org.tonebench.devices.model32.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Where each tone is in the terminal's tone groups. */
final class ToneTable {
  private static final NavigableMap<Frequency, List<Place>> PLACES = new TreeMap<>();

  /** A tone group by its keys, and a tone in it. */
  record Place(String group, int digit) {}

  static {
    for (String keys : Setting.FIRST_GROUP.choices()) {
      ToneGroup group = BuiltIn.toneGroup(Setting.FIRST_GROUP.field().text(keys));
      for (int digit = 0; digit < 10; digit++) {
        PLACES
            .computeIfAbsent(group.getTones().get(digit), tone -> new ArrayList<>())
            .add(new Place(keys, digit));
      }
      Optional.ofNullable(group.getDiagonal())
          .ifPresent(tone -> PLACES.putIfAbsent(tone, new ArrayList<>()));
    }
  }

  private ToneTable() {}

  /** Empty for a tone that is only ever a diagonal. */
  static List<Place> placesOf(Frequency tone) {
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
