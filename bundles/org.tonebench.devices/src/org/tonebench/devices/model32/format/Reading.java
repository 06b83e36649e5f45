package org.tonebench.devices.model32.format;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.model32.memory.Area;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.finding.Place;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;

/** Gathers one block's written settings, and reports those that the terminal does not have. */
public final class Reading {
  private final int block;
  private final BiConsumer<Place, String> faults;
  private final Map<Setting, String> values = new EnumMap<>(Setting.class);

  public Reading(int block, BiConsumer<Place, String> faults) {
    this.block = block;
    this.faults = faults;
  }

  int block() {
    return block;
  }

  /** Takes a feature's value, if it is written. */
  Reading take(Setting setting, EObject written, EStructuralFeature feature) {
    text(written, feature).ifPresent(text -> take(setting, Place.of(written, feature), text));
    return this;
  }

  Reading take(Setting setting, Place place, String text) {
    keys(setting, place, text, faults).ifPresent(keys -> values.put(setting, keys));
    return this;
  }

  /** A value that follows from what is written. */
  Reading put(Setting setting, String keys) {
    values.put(setting, keys);
    return this;
  }

  void fault(Place place, String message) {
    faults.accept(place, message);
  }

  Optional<CodeFormat> as(Area area) {
    return Optional.of(new CodeFormat(area, values));
  }

  /** The keys for a value; where the terminal has none, that is reported. */
  public static Optional<String> keys(
      Setting setting, Place place, String text, BiConsumer<Place, String> faults) {
    Optional<String> keys = setting.field().keys(text);
    if (keys.isEmpty()) {
      faults.accept(
          place,
          "the Model 32's "
              + setting.keyword()
              + " is "
              + setting.field().range()
              + (setting.isSecret() ? "" : ", not " + text));
    }
    return keys;
  }

  /** A written value as a {@link Field} spells it; empty where it is unwritten or unresolved. */
  public static Optional<String> text(EObject written, EStructuralFeature feature) {
    return Optional.ofNullable(written.eIsSet(feature) ? written.eGet(feature) : null)
        .flatMap(Reading::text);
  }

  static Optional<String> text(Object value) {
    if (value instanceof CatalogEntry entry) {
      // The terminal's tables are fixed: a user's entry is none of them, whatever its name.
      return WholeSystem.isLinked(entry)
          ? Optional.of(
              (entry.eContainer() == BuiltIn.catalog() ? "" : "your own ") + entry.getName())
          : Optional.empty();
    }
    if (value instanceof Duration time) {
      return Optional.of(Durations.text(time));
    }
    if (value instanceof Double number) {
      return Optional.of(Double.isFinite(number) ? Decimals.text(number, 0, 6) : "so many");
    }
    return Optional.of(value instanceof Boolean on ? on ? "on" : "off" : value.toString());
  }
}
