package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__FIRST_PRIORITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__HANG_TIME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SECOND_PRIORITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SLOTS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tonebench.base.Durations;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.SettingRange;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.ReceiversFactory;
import org.tonebench.model.receivers.ScanList;
import org.tonebench.model.receivers.ScanProgramming;
import org.tonebench.model.receivers.ScanTransmit;

/**
 * The scan list and its options.
 *
 * @param levels by slot number
 */
public record ScanPlan(
    SortedMap<Integer, ScanLevel> levels,
    Duration hangTime,
    boolean hangAfterTransmit,
    boolean needsGuard,
    boolean priorityBeep,
    ScanTransmit transmitOn,
    ScanProgramming programming) {
  private static final SettingRange HANG_TIME = new SettingRange("the hang time", 0.3, 5, 0, " s");

  static ScanPlan of(EricssonPcs radio, List<ProgrammedSlot> slots, ReceiverFindings faults) {
    ScanList list =
        Objects.requireNonNullElseGet(radio.getScan(), ReceiversFactory.eINSTANCE::createScanList);
    SortedMap<Integer, ScanLevel> levels = new TreeMap<>();
    Map<Integer, ModelPlace> places = new TreeMap<>();
    for (ScanEntry entry : entries(list)) {
      if (!SlotReader.exists(radio, entry.slot(), entry.place(), faults)) {
        continue;
      }
      if (levels.put(entry.slot(), entry.level()) == ScanLevel.P2) {
        faults.add(
            PcsFinding.PCS_SLOT,
            entry.place(),
            "slot " + entry.slot() + " cannot have both priorities");
      }
      places.putIfAbsent(entry.slot(), entry.place());
    }
    if (list.getFirstPriority() != null && list.getProgramming() == ScanProgramming.SELECTED) {
      faults.add(
          PcsFinding.PCS_SLOT,
          ModelPlace.of(list, SCAN_LIST__FIRST_PRIORITY),
          "with 'programming selected', priority 1 is whichever slot is selected");
    }
    for (ProgrammedSlot slot : slots) {
      ModelPlace place = places.get(slot.number());
      if (place != null && slot.isPaged()) {
        faults.add(
            PcsFinding.PCS_SCAN,
            place,
            "slot "
                + slot.number()
                + " has Type 99 and is in the scan list; "
                + radio.getName()
                + " does not alert while it scans");
      }
    }
    return new ScanPlan(
        levels,
        Durations.ofSeconds(
            HANG_TIME.read(list, SCAN_LIST__HANG_TIME, PcsFinding.PCS_VALUE, faults).orElse(2.0)),
        !Boolean.FALSE.equals(list.getHangAfterTransmit()),
        !Boolean.FALSE.equals(list.getNeedsGuard()),
        Boolean.TRUE.equals(list.getPriorityBeep()),
        list.getTransmitOn(),
        list.getProgramming());
  }

  private record ScanEntry(int slot, ScanLevel level, ModelPlace place) {}

  /** From the lowest rank up, so that a priority slot may also be named among the others. */
  private static List<ScanEntry> entries(ScanList list) {
    List<ScanEntry> entries = new ArrayList<>();
    for (int at = 0; at < list.getSlots().size(); at++) {
      entries.add(
          new ScanEntry(
              list.getSlots().get(at), ScanLevel.S, new ModelPlace(list, SCAN_LIST__SLOTS, at)));
    }
    if (list.getSecondPriority() != null) {
      entries.add(
          new ScanEntry(
              list.getSecondPriority(),
              ScanLevel.P2,
              ModelPlace.of(list, SCAN_LIST__SECOND_PRIORITY)));
    }
    if (list.getFirstPriority() != null) {
      entries.add(
          new ScanEntry(
              list.getFirstPriority(),
              ScanLevel.P1,
              ModelPlace.of(list, SCAN_LIST__FIRST_PRIORITY)));
    }
    return entries;
  }
}
