package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.TONE_TABLE__FORMAT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.receivers.ToneTable;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/**
 * One Type 99 table as it is programmed.
 *
 * @param capcode present where that gave the tones
 * @param tones by letter
 */
public record TableTones(
    ToneTable source,
    int number,
    TableFormat format,
    Optional<TableCapcode> capcode,
    Map<Character, Frequency> tones) {
  static final MemorySetting FORMAT = PcsMemory.MAP.setting(TONE_TABLE__FORMAT);

  /** A capcode, and the plan whose chart it is read from. */
  public record TableCapcode(CodePlan plan, String digits) {
    /** As the language writes it: {@code GeX 123}. */
    public String text() {
      return SourceSyntax.name(plan) + " " + digits;
    }
  }

  /** "GE" or "Motorola". */
  public static String title(TableFormat format) {
    return SettingValues.choiceOf(FORMAT, format).orElseThrow().getLabel();
  }

  /** The tones that a table of this format has, from A on. Each one's keyword is its letter. */
  public static List<MemorySetting> toneSettings(TableFormat format) {
    return (format == TableFormat.GE ? PcsMemory.GE_TONES : PcsMemory.MOTOROLA_TONES).getSettings();
  }

  public Optional<Frequency> tone(char letter) {
    return Optional.ofNullable(tones.get(letter));
  }
}
