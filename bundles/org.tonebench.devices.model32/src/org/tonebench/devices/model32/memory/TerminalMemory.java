package org.tonebench.devices.model32.memory;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model32.DataPolarity;
import org.tonebench.model.model32.DialClick;
import org.tonebench.model.model32.Direction;
import org.tonebench.model.model32.MobileDialling;
import org.tonebench.model.model32.Validity;

/**
 * All that one terminal holds, and what that means for a caller. Two that hold the same are equal.
 */
public record TerminalMemory(MemoryImage image) {
  public static final int BLOCK_SIZE = 100;
  public static final int SMALL = 100;
  public static final int LARGE = 1000;

  /** What is keyed ahead of an entry, for the auto-calibrating dial click detector to measure. */
  private static final String CALIBRATION = "10";

  /** A terminal from the factory, with 100 or 1000 codes. */
  public TerminalMemory(int capacity) {
    this(new MemoryImage(Model32Memory.MAP, Map.of(Model32Memory.BLOCKS, capacity / BLOCK_SIZE)));
  }

  public TerminalMemory copy() {
    return new TerminalMemory(image.copy());
  }

  public int capacity() {
    return blocks() * BLOCK_SIZE;
  }

  public int blocks() {
    return image.count(Model32Memory.BLOCKS);
  }

  /** A pager code as a caller dials it: two digits on a 100-call unit, else three. */
  public String codeText(int code) {
    return Decimals.padded(code, codeLength());
  }

  public int codeLength() {
    return capacity() == SMALL ? 2 : 3;
  }

  /** The value of a system setting that is text or keys. */
  public String string(MemorySetting setting) {
    return image.string(setting);
  }

  public String text(MemorySetting setting) {
    return image.text(setting);
  }

  public boolean isFactory(MemorySetting setting) {
    return image.isDefault(setting);
  }

  public boolean isOn(MemorySetting setting) {
    return image.isOn(setting);
  }

  public Duration time(MemorySetting setting) {
    return image.time(setting);
  }

  public Optional<CodeFormat> format(int block) {
    for (MemoryArea area : Model32Memory.FORMATS) {
      if (image.has(area, block)) {
        Map<MemorySetting, Object> values = new HashMap<>();
        area.getSettings().forEach(setting -> values.put(setting, image.get(setting, block)));
        return Optional.of(new CodeFormat(area, values));
      }
    }
    return Optional.empty();
  }

  /** Whether any block is in this format. */
  public boolean has(MemoryArea format) {
    return IntStream.range(0, blocks()).anyMatch(block -> image.has(format, block));
  }

  public void assign(int block, CodeFormat format) {
    image.set(Model32Memory.FORMAT, block, format.area().getChosenBy());
    format.values().forEach((setting, value) -> image.set(setting, block, value));
  }

  public boolean isValid(int code) {
    return image.get(Model32Memory.VALID, code) == Validity.VALID;
  }

  public boolean isTwoWay(int code) {
    return image.get(Model32Memory.TWO_WAY, code) == Direction.TWO_WAY;
  }

  public boolean hasSubstitute(int code) {
    return !image.isDefault(Model32Memory.SUBSTITUTE, code);
  }

  /** The code that is sent for a dialled one. A substitute's own substitute is not followed. */
  public int sentFor(int code) {
    return hasSubstitute(code) ? image.whole(Model32Memory.SUBSTITUTE, code) : code;
  }

  public Duration talkTime(int code) {
    return time(Model32Memory.TALK_TIMES.get(image.whole(Model32Memory.TALK_CODE, code)));
  }

  public boolean invertsData() {
    return image.get(Model32Memory.POLARITY) == DataPolarity.INVERTED;
  }

  public boolean calibratesClicks() {
    return image.get(Model32Memory.DIAL_CLICK) == DialClick.AUTO_CALIBRATING;
  }

  public boolean mobilesDialDtmf() {
    return image.get(Model32Memory.MOBILE_DIALLING) == MobileDialling.DTMF;
  }

  /** Whether one side, landline or mobile, is asked for the security code. */
  public boolean checks(MemorySetting side) {
    return !isFactory(Model32Memory.SECURITY_CODE) && isOn(side);
  }

  /** Whether a DID trunk rings for the billing delay before the page. */
  public boolean delaysBilling() {
    return image.number(Model32Memory.RINGS) > 0;
  }

  /** What every entry starts with; usually nothing. */
  public String calibration() {
    return calibratesClicks() ? CALIBRATION : "";
  }

  /** All that a caller keys to enter a pager code or the access code. */
  public String entry(String code) {
    return (isOn(Model32Memory.AUTO_PAGE) ? "#" : "") + calibration() + code;
  }

  /** What a telephone caller keys when asked for the security code; empty where none is asked. */
  public String securityEntry() {
    return checks(Model32Memory.LANDLINE_SECURITY)
        ? calibration() + string(Model32Memory.SECURITY_CODE)
        : "";
  }

  /** Keys from the directory, with the security code put where the terminal asks for it. */
  public String withSecurityEntry(String keys) {
    int start = entry("").length();
    int end =
        start + (keys.startsWith("#", start) ? Model32Memory.ACCESS_CODE.getWidth() : codeLength());
    // Three keys or more after the pager code are the caller's own try at the security code.
    boolean lacking = keys.length() >= end && keys.length() < end + securityEntry().length();
    return lacking ? keys.substring(0, end) + securityEntry() + keys.substring(end) : keys;
  }
}
