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
public record Effect(Extent extent, List<Value> fixed, List<Setting> keyed, List<Field> parameter) {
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
  public record Value(Setting setting, String keys) {}

  static Effect on(Extent extent) {
    return new Effect(extent, List.of(), List.of(), List.of());
  }

  /** Nothing that is remembered. */
  static Effect action(Field... parameter) {
    return new Effect(Extent.SYSTEM, List.of(), List.of(), List.of(parameter));
  }

  static Effect assigns(Area format) {
    return on(Extent.FORMAT).and(Setting.FORMAT, format.name());
  }

  static Effect stores(Setting... settings) {
    return on(narrowest(settings[0])).taking(settings);
  }

  static Effect sets(Setting setting, String keys) {
    return on(narrowest(setting)).and(setting, keys);
  }

  static Effect clearsCodes(Extent extent) {
    return new Effect(
        extent,
        Area.CODE.settings().stream()
            .map(setting -> new Value(setting, setting.factory()))
            .toList(),
        List.of(),
        List.of());
  }

  private static Extent narrowest(Setting setting) {
    if (setting.area() == Area.SYSTEM) {
      return setting.isSecret() ? Extent.SECRET : Extent.SYSTEM;
    }
    return setting.area() == Area.CODE ? Extent.ONE_CODE : Extent.FORMAT;
  }

  Effect and(Setting setting, String keys) {
    return new Effect(
        extent,
        Stream.concat(fixed.stream(), Stream.of(new Value(setting, keys))).toList(),
        keyed,
        parameter);
  }

  Effect taking(Setting... settings) {
    return new Effect(
        extent,
        fixed,
        List.of(settings),
        extent == Extent.SECRET ? List.of() : Stream.of(settings).map(Setting::field).toList());
  }

  Effect over(Extent other) {
    return new Effect(other, fixed, keyed, parameter);
  }

  /** Whether it can give a setting this value. */
  public boolean gives(Setting setting, String keys) {
    return keyed.contains(setting) && setting.field().allows(keys)
        || fixed.contains(new Value(setting, keys));
  }

  boolean touches(Setting setting) {
    return keyed.contains(setting) || fixed.stream().anyMatch(value -> value.setting() == setting);
  }

  public boolean needsBlock() {
    return extent == Extent.FORMAT || extent == Extent.BLOCK_CODES;
  }

  /** The format that the selected block must already have. */
  Optional<Area> neededFormat() {
    return keyed.stream()
        .map(Setting::area)
        .filter(area -> area.isFormat() && fixed.isEmpty())
        .findFirst();
  }
}
