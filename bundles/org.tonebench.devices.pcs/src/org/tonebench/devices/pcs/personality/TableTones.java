package org.tonebench.devices.pcs.personality;

import java.util.Map;
import java.util.Optional;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.receivers.ToneTable;
import org.tonebench.signal.Frequency;

/**
 * One Type 99 table as it is programmed.
 *
 * @param capcode with its plan, where that gave the tones: {@code GeX 123}
 * @param tones by letter
 */
public record TableTones(
    ToneTable source,
    int number,
    TableFormat format,
    Optional<String> capcode,
    Map<Character, Frequency> tones) {
  public static String title(TableFormat format) {
    return format == TableFormat.GE ? "GE" : "Motorola";
  }

  public Optional<Frequency> tone(char letter) {
    return Optional.ofNullable(tones.get(letter));
  }
}
