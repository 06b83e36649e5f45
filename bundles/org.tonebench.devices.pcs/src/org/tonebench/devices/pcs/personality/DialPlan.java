package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.AUTO_DIAL__KEYS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.AUTO_DIAL__NUMBER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_DIGIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_GAP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_START_GAP;

import java.time.Duration;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.AutoDial;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.text.SourceSyntax;

/**
 * The DTMF auto-dial table.
 *
 * @param startGap the wait between a leading * and the number
 */
public record DialPlan(
    SortedMap<Integer, String> numbers, Duration startGap, Duration digit, Duration gap) {
  private static final MemorySetting NUMBER = PcsMemory.MAP.setting(AUTO_DIAL__NUMBER);
  private static final MemorySetting KEYS = PcsMemory.MAP.setting(AUTO_DIAL__KEYS);
  private static final MemorySetting DIAL_START_GAP =
      PcsMemory.MAP.setting(ERICSSON_PCS__DIAL_START_GAP);
  private static final MemorySetting DIAL_DIGIT = PcsMemory.MAP.setting(ERICSSON_PCS__DIAL_DIGIT);
  private static final MemorySetting DIAL_GAP = PcsMemory.MAP.setting(ERICSSON_PCS__DIAL_GAP);

  /** Adds the numbers to a memory that already holds their timing. */
  static DialPlan of(EricssonPcs radio, MemoryImage memory, ReceiverFindings findings) {
    SortedMap<Integer, String> numbers = new TreeMap<>();
    for (AutoDial entry : radio.getAutoDials()) {
      if (entry.getNumber() == null || entry.getKeys() == null) {
        continue;
      }
      if (SettingValues.legal(KEYS, entry.getKeys()).isEmpty()) {
        findings.add(
            PcsFinding.PCS_VALUE,
            ModelPlace.of(entry, AUTO_DIAL__KEYS),
            "an auto-dial number has "
                + SettingValues.range(KEYS)
                + "; "
                + SourceSyntax.quoted(entry.getKeys())
                + " does not");
      } else if (numbers.putIfAbsent(entry.getNumber(), entry.getKeys()) != null) {
        findings.add(
            PcsFinding.PCS_VALUE,
            ModelPlace.of(entry, AUTO_DIAL__NUMBER),
            "auto-dial " + entry.getNumber() + " is written twice");
      } else {
        memory.setWritten(NUMBER, numbers.size() - 1, entry.getNumber());
        memory.setWritten(KEYS, numbers.size() - 1, entry.getKeys());
      }
    }
    return new DialPlan(
        numbers, memory.time(DIAL_START_GAP), memory.time(DIAL_DIGIT), memory.time(DIAL_GAP));
  }
}
