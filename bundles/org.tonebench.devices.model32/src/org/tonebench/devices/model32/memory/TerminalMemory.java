package org.tonebench.devices.model32.memory;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;

/** All that one terminal holds. Two that hold the same are equal. */
public final class TerminalMemory {
  public static final int BLOCK_SIZE = 100;
  public static final int SMALL = 100;
  public static final int LARGE = 1000;

  /** What is keyed ahead of an entry, for the auto-calibrating dial click detector to measure. */
  private static final String CALIBRATION = "10";

  private final int capacity;

  /** Only what differs from the factory's. */
  private final Map<TerminalCell, String> cells = new HashMap<>();

  /** A setting of the block or pager code with this number; the system's have number 0. */
  private record TerminalCell(TerminalSetting setting, int number) {}

  /** A terminal from the factory, with 100 or 1000 codes. */
  public TerminalMemory(int capacity) {
    this.capacity = capacity;
  }

  public TerminalMemory copy() {
    var copy = new TerminalMemory(capacity);
    copy.cells.putAll(cells);
    return copy;
  }

  public int capacity() {
    return capacity;
  }

  public int blocks() {
    return capacity / BLOCK_SIZE;
  }

  /** A pager code as a caller dials it: two digits on a 100-call unit, else three. */
  public String codeText(int code) {
    return Decimals.padded(code, codeLength());
  }

  public int codeLength() {
    return capacity == SMALL ? 2 : 3;
  }

  public String get(TerminalSetting setting, int number) {
    return cells.getOrDefault(new TerminalCell(setting, number), setting.factory());
  }

  public String get(TerminalSetting setting) {
    return get(setting, 0);
  }

  public String text(TerminalSetting setting) {
    return setting.field().text(get(setting));
  }

  public boolean isFactory(TerminalSetting setting) {
    return get(setting).equals(setting.factory());
  }

  public boolean isOn(TerminalSetting setting, int number) {
    return get(setting, number).equals("1");
  }

  public boolean isOn(TerminalSetting setting) {
    return isOn(setting, 0);
  }

  public Duration time(TerminalSetting setting) {
    return Durations.parse(text(setting));
  }

  public void set(TerminalSetting setting, String keys) {
    set(setting, 0, keys);
  }

  /** Assigning a format resets that block's format settings. */
  public void set(TerminalSetting setting, int number, String keys) {
    if (setting == TerminalSetting.FORMAT) {
      cells.keySet().removeIf(cell -> cell.number() == number && cell.setting().area().isFormat());
    }
    boolean checksNothing =
        (setting == TerminalSetting.LANDLINE_SECURITY || setting == TerminalSetting.MOBILE_SECURITY)
            && isFactory(TerminalSetting.SECURITY_CODE);
    if (checksNothing || keys.equals(setting.factory())) {
      cells.remove(new TerminalCell(setting, number));
    } else {
      cells.put(new TerminalCell(setting, number), keys);
    }
  }

  public void clear() {
    cells.clear();
  }

  public Optional<CodeFormat> format(int block) {
    String name = get(TerminalSetting.FORMAT, block);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    TerminalArea area = TerminalArea.valueOf(name);
    Map<TerminalSetting, String> values = new HashMap<>();
    area.settings().forEach(setting -> values.put(setting, get(setting, block)));
    return Optional.of(new CodeFormat(area, values));
  }

  /** Whether any block is in this format. */
  public boolean has(TerminalArea format) {
    return IntStream.range(0, blocks())
        .anyMatch(block -> get(TerminalSetting.FORMAT, block).equals(format.name()));
  }

  public void assign(int block, CodeFormat format) {
    set(TerminalSetting.FORMAT, block, format.area().name());
    format.values().forEach((setting, keys) -> set(setting, block, keys));
  }

  /** The code that is sent for a dialled one. A substitute's own substitute is not followed. */
  public int sentFor(int code) {
    String substitute = get(TerminalSetting.SUBSTITUTE, code);
    return substitute.isEmpty() ? code : Integer.parseInt(substitute);
  }

  public Duration talkTime(int code) {
    return time(
        TerminalSetting.TALK_TIMES.get(Integer.parseInt(get(TerminalSetting.TALK_CODE, code))));
  }

  /** Whether one side, landline or mobile, is asked for the security code. */
  public boolean checks(TerminalSetting side) {
    return !isFactory(TerminalSetting.SECURITY_CODE) && isOn(side);
  }

  /** Whether a DID trunk rings for the billing delay before the page. */
  public boolean delaysBilling() {
    return Integer.parseInt(get(TerminalSetting.RINGS)) != 0;
  }

  /** What every entry starts with; usually nothing. */
  public String calibration() {
    return isOn(TerminalSetting.DIAL_CLICK) ? CALIBRATION : "";
  }

  /** All that a caller keys to enter a pager code or the access code. */
  public String entry(String code) {
    return (isOn(TerminalSetting.AUTO_PAGE) ? "#" : "") + calibration() + code;
  }

  /** What a telephone caller keys when asked for the security code; empty where none is asked. */
  public String securityEntry() {
    return checks(TerminalSetting.LANDLINE_SECURITY)
        ? calibration() + get(TerminalSetting.SECURITY_CODE)
        : "";
  }

  /** Keys from the directory, with the security code put where the terminal asks for it. */
  public String withSecurityEntry(String keys) {
    int start = entry("").length();
    int end = start + (keys.startsWith("#", start) ? KeyedField.SECRET.width() : codeLength());
    // Three keys or more after the pager code are the caller's own try at the security code.
    boolean lacking = keys.length() >= end && keys.length() < end + securityEntry().length();
    return lacking ? keys.substring(0, end) + securityEntry() + keys.substring(end) : keys;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TerminalMemory memory
        && memory.capacity == capacity
        && memory.cells.equals(cells);
  }

  @Override
  public int hashCode() {
    return cells.hashCode();
  }
}
