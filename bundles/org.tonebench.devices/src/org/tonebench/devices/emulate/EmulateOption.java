package org.tonebench.devices.emulate;

import java.util.List;

/**
 * An option that takes a value.
 *
 * @param names each with its two hyphens
 * @param label what the help calls the value: {@code KEYS}
 */
public record EmulateOption(
    List<String> names, String label, String help, OptionValue value, boolean isRequired) {
  /** What an option takes. */
  public enum OptionValue {
    TEXT,
    /** Text, from an option that may be given several times. */
    REPEATED_TEXT,
    PATH
  }

  public static EmulateOption text(String label, String help, String... names) {
    return new EmulateOption(List.of(names), label, help, OptionValue.TEXT, false);
  }

  public static EmulateOption repeated(String label, String help, String... names) {
    return new EmulateOption(List.of(names), label, help, OptionValue.REPEATED_TEXT, false);
  }

  /** The option by which every make is given the files that set a unit up. */
  public static EmulateOption program(String label, String help) {
    return new EmulateOption(List.of("--program", "--files"), label, help, OptionValue.PATH, false);
  }

  public EmulateOption required() {
    return new EmulateOption(names, label, help, value, true);
  }
}
