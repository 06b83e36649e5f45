package org.tonebench.devices.model32.format;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalArea;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;

/** Gathers one block's written settings, and reports those that the terminal does not have. */
public final class BlockSettingsReader {
  private final int block;
  private final BiConsumer<ModelPlace, String> faults;
  private final Map<TerminalSetting, String> values = new EnumMap<>(TerminalSetting.class);

  public BlockSettingsReader(int block, BiConsumer<ModelPlace, String> faults) {
    this.block = block;
    this.faults = faults;
  }

  int block() {
    return block;
  }

  /** Takes a feature's value, if it is written. */
  BlockSettingsReader take(TerminalSetting setting, EObject written, EStructuralFeature feature) {
    text(written, feature).ifPresent(text -> take(setting, ModelPlace.of(written, feature), text));
    return this;
  }

  BlockSettingsReader take(TerminalSetting setting, ModelPlace place, String text) {
    keys(setting, place, text, faults).ifPresent(keys -> values.put(setting, keys));
    return this;
  }

  /** A value that follows from what is written. */
  BlockSettingsReader put(TerminalSetting setting, String keys) {
    values.put(setting, keys);
    return this;
  }

  void fault(ModelPlace place, String message) {
    faults.accept(place, message);
  }

  Optional<CodeFormat> as(TerminalArea area) {
    return Optional.of(new CodeFormat(area, values));
  }

  /** The keys for a value; where the terminal has none, that is reported. */
  public static Optional<String> keys(
      TerminalSetting setting,
      ModelPlace place,
      String text,
      BiConsumer<ModelPlace, String> faults) {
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
        .flatMap(BlockSettingsReader::text);
  }

  static Optional<String> text(Object value) {
    if (value instanceof CatalogEntry entry) {
      // The terminal's tables are fixed: a user's entry is none of them, whatever its name.
      return WholeSystem.isLinked(entry)
          ? Optional.of(
              (entry.eContainer() == BuiltInCatalog.catalog() ? "" : "your own ") + entry.getName())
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
