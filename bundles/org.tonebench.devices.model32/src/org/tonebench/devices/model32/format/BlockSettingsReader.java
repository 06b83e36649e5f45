package org.tonebench.devices.model32.format;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tonebench.devices.memory.MemoryReader;
import org.tonebench.devices.memory.SettingKeys;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.BlockSettings;

/** Gathers one block's written settings, and reports those that the terminal does not have. */
public final class BlockSettingsReader {
  private final int number;
  private final MemoryReader checks;
  private final BiConsumer<ModelPlace, String> faults;
  private final Map<MemorySetting, Object> values = new HashMap<>();

  private BlockSettingsReader(
      int number, MemoryReader checks, BiConsumer<ModelPlace, String> faults) {
    this.number = number;
    this.checks = checks;
    this.faults = faults;
  }

  /** The format of the block with this number. It states only what is written, and is legal. */
  public static CodeFormat read(
      BlockSettings written,
      int number,
      MemoryReader checks,
      BiConsumer<ModelPlace, String> faults) {
    BlockRules rules =
        BlockRules.ALL.stream()
            .filter(each -> each.area().getOwner().isInstance(written))
            .findFirst()
            .orElseThrow();
    var reader = new BlockSettingsReader(number, checks, faults);
    for (MemorySetting setting : rules.area().getSettings()) {
      if (!setting.isIndirect()) {
        reader.take(setting, written);
      }
    }
    rules.readRest(written, reader);
    return new CodeFormat(rules.area(), reader.values);
  }

  int number() {
    return number;
  }

  /** Takes the value of a setting's feature, if it is written. */
  void take(MemorySetting setting, BlockSettings written) {
    checks.checked(setting, written).ifPresent(value -> put(setting, value));
  }

  void take(MemorySetting setting, Object value, ModelPlace place) {
    checks.checked(setting, value, place).ifPresent(legal -> put(setting, legal));
  }

  /** Takes a value that its feature holds as a word. */
  void takeWord(MemorySetting setting, BlockSettings written, String word) {
    checks
        .checkedText(setting, word, ModelPlace.of(written, setting.getFeature()))
        .ifPresent(value -> put(setting, value));
  }

  /** Takes a function digit, or the word or the key that leaves it to the caller. */
  void takeFunction(MemorySetting setting, BlockSettings written) {
    if (written.eGet(setting.getFeature()) instanceof String word) {
      SettingKeys.value(setting, word)
          .ifPresentOrElse(value -> put(setting, value), () -> takeWord(setting, written, word));
    }
  }

  /** A value that follows from what is written. */
  void put(MemorySetting setting, Object value) {
    values.put(setting, value);
  }

  void putIfAbsent(MemorySetting setting, Object value) {
    values.putIfAbsent(setting, value);
  }

  void fault(ModelPlace place, String message) {
    faults.accept(place, message);
  }
}
