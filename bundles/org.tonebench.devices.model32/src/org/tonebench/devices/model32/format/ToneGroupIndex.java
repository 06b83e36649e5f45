package org.tonebench.devices.model32.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.model32.Model32Package.Literals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Where each tone is in the terminal's tone groups. */
final class ToneGroupIndex {
  private static final NavigableMap<Frequency, List<TonePosition>> PLACES = new TreeMap<>();

  /** One tone of a tone group. */
  record TonePosition(ToneGroup group, int digit) {}

  static {
    for (Object choice :
        SettingValues.all(Model32Memory.MAP.setting(Literals.TWO_TONE_BLOCK__FIRST_GROUP))) {
      var group = (ToneGroup) choice;
      for (int digit = 0; digit < 10; digit++) {
        PLACES
            .computeIfAbsent(group.getTones().get(digit), tone -> new ArrayList<>())
            .add(new TonePosition(group, digit));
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
