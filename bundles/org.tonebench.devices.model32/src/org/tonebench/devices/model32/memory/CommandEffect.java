package org.tonebench.devices.model32.memory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a command does to the memory.
 *
 * @param fixed what it always sets, in order
 * @param keyed what it sets from its parameter, in the order keyed
 * @param parameter the parts of that parameter
 */
public record CommandEffect(
    Extent extent, List<Value> fixed, List<TerminalSetting> keyed, List<KeyedField> parameter) {
  /** How far a command reaches, and so what its first three keys mean. */
  public enum Extent {
    SYSTEM,
    /** The system; the first three keys are the value. */
    SECRET,
    /** The selected block's format. */
    FORMAT,
    /** The pager code in the first three keys. */
    ONE_CODE,
    BLOCK_CODES,
    ALL_CODES
  }

  /** A setting with its keys. */
  public record Value(TerminalSetting setting, String keys) {}

  static CommandEffect on(Extent extent) {
    return new CommandEffect(extent, List.of(), List.of(), List.of());
  }

  /** Nothing that is remembered. */
  static CommandEffect action(KeyedField... parameter) {
    return new CommandEffect(Extent.SYSTEM, List.of(), List.of(), List.of(parameter));
  }

  static CommandEffect assigns(TerminalArea format) {
    return on(Extent.FORMAT).and(TerminalSetting.FORMAT, format.name());
  }

  static CommandEffect stores(TerminalSetting... settings) {
    return on(narrowest(settings[0])).taking(settings);
  }

  static CommandEffect sets(TerminalSetting setting, String keys) {
    return on(narrowest(setting)).and(setting, keys);
  }

  static CommandEffect clearsCodes(Extent extent) {
    return new CommandEffect(
        extent,
        TerminalArea.CODE.settings().stream()
            .map(setting -> new Value(setting, setting.factory()))
            .toList(),
        List.of(),
        List.of());
  }

  private static Extent narrowest(TerminalSetting setting) {
    if (setting.area() == TerminalArea.SYSTEM) {
      return setting.isSecret() ? Extent.SECRET : Extent.SYSTEM;
    }
    return setting.area() == TerminalArea.CODE ? Extent.ONE_CODE : Extent.FORMAT;
  }

  CommandEffect and(TerminalSetting setting, String keys) {
    return new CommandEffect(
        extent,
        Stream.concat(fixed.stream(), Stream.of(new Value(setting, keys))).toList(),
        keyed,
        parameter);
  }

  CommandEffect taking(TerminalSetting... settings) {
    return new CommandEffect(
        extent,
        fixed,
        List.of(settings),
        extent == Extent.SECRET
            ? List.of()
            : Stream.of(settings).map(TerminalSetting::field).toList());
  }

  CommandEffect over(Extent other) {
    return new CommandEffect(other, fixed, keyed, parameter);
  }

  /** Whether it can give a setting this value. */
  public boolean gives(TerminalSetting setting, String keys) {
    return keyed.contains(setting) && setting.field().allows(keys)
        || fixed.contains(new Value(setting, keys));
  }

  boolean touches(TerminalSetting setting) {
    return keyed.contains(setting) || fixed.stream().anyMatch(value -> value.setting() == setting);
  }

  public boolean needsBlock() {
    return extent == Extent.FORMAT || extent == Extent.BLOCK_CODES;
  }

  /** The format that the selected block must already have. */
  Optional<TerminalArea> neededFormat() {
    return keyed.stream()
        .map(TerminalSetting::area)
        .filter(area -> area.isFormat() && fixed.isEmpty())
        .findFirst();
  }
}
