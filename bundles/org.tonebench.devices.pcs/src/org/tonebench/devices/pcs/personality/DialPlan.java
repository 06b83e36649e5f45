package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.AUTO_DIAL__KEYS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.AUTO_DIAL__NUMBER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_DIGIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_GAP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__DIAL_START_GAP;

import java.time.Duration;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tonebench.base.Durations;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.SettingRange;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.receivers.AutoDial;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.dtmf.DtmfCode;

/**
 * The DTMF auto-dial table.
 *
 * @param startGap the wait between a leading * and the number
 */
public record DialPlan(
    SortedMap<Integer, String> numbers, Duration startGap, Duration digit, Duration gap) {
  // The manual gives no ranges: these start at the least that a DTMF receiver must accept.
  private static final double SHORTEST = Durations.seconds(DtmfCode.SHORTEST);
  private static final SettingRange START_GAP =
      new SettingRange("the start gap", SHORTEST, 10, 0, " s");
  private static final SettingRange DIGIT =
      new SettingRange("the digit length", SHORTEST, 10, 0, " s");
  private static final SettingRange GAP =
      new SettingRange("the gap between digits", SHORTEST, 10, 0, " s");

  static DialPlan of(EricssonPcs radio, ReceiverFindings faults) {
    SortedMap<Integer, String> numbers = new TreeMap<>();
    for (AutoDial entry : radio.getAutoDials()) {
      if (entry.getNumber() == null || entry.getKeys() == null) {
        continue;
      }
      if (!entry.getKeys().matches("[0-9*#]+")) {
        faults.add(
            PcsFinding.PCS_VALUE,
            ModelPlace.of(entry, AUTO_DIAL__KEYS),
            "an auto-dial number has the keys 0 to 9, * and #; "
                + SourceSyntax.quoted(entry.getKeys())
                + " does not");
      } else if (numbers.putIfAbsent(entry.getNumber(), entry.getKeys()) != null) {
        faults.add(
            PcsFinding.PCS_VALUE,
            ModelPlace.of(entry, AUTO_DIAL__NUMBER),
            "auto-dial " + entry.getNumber() + " is written twice");
      }
    }
    return new DialPlan(
        numbers,
        Durations.ofSeconds(
            START_GAP
                .read(radio, ERICSSON_PCS__DIAL_START_GAP, PcsFinding.PCS_VALUE, faults)
                .orElse(1.0)),
        DIGIT
            .read(radio, ERICSSON_PCS__DIAL_DIGIT, PcsFinding.PCS_VALUE, faults)
            .map(Durations::ofSeconds)
            .orElse(DtmfCode.DEFAULT_ON),
        GAP.read(radio, ERICSSON_PCS__DIAL_GAP, PcsFinding.PCS_VALUE, faults)
            .map(Durations::ofSeconds)
            .orElse(DtmfCode.DEFAULT_OFF));
  }
}
