package org.tonebench.devices.model32.memory;

import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the terminal's memory: its own settings, a pager code's, or a block's in one format.
 */
public enum TerminalArea {
  SYSTEM("system"),
  CODE("pager"),
  BLOCK("block"),
  TWO_TONE("two-tone"),
  REACH("Reach"),
  FIVE_TONE("5/6-tone"),
  HSC("HSC"),
  POCSAG("POCSAG"),
  GOLAY("Golay");

  private final String title;

  TerminalArea(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public boolean isFormat() {
    return compareTo(BLOCK) > 0;
  }

  /** Its settings, in the order in which a script writes them. */
  public List<TerminalSetting> settings() {
    return Stream.of(TerminalSetting.values()).filter(setting -> setting.area() == this).toList();
  }
}
