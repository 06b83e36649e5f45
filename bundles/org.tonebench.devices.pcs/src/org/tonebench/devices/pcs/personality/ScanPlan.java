package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__FIRST_PRIORITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__HANG_AFTER_TRANSMIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__HANG_TIME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__NEEDS_GUARD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__PRIORITY_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__PROGRAMMING;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SECOND_PRIORITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__SLOTS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SCAN_LIST__TRANSMIT_ON;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.ReceiverMemory;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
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
  public static final MemorySetting FIRST_PRIORITY =
      PcsMemory.MAP.setting(SCAN_LIST__FIRST_PRIORITY);
  private static final MemorySetting SECOND_PRIORITY =
      PcsMemory.MAP.setting(SCAN_LIST__SECOND_PRIORITY);
  private static final MemorySetting SLOTS = PcsMemory.MAP.setting(SCAN_LIST__SLOTS);
  private static final MemorySetting HANG_TIME = PcsMemory.MAP.setting(SCAN_LIST__HANG_TIME);
  private static final MemorySetting HANG_AFTER_TRANSMIT =
      PcsMemory.MAP.setting(SCAN_LIST__HANG_AFTER_TRANSMIT);
  private static final MemorySetting NEEDS_GUARD = PcsMemory.MAP.setting(SCAN_LIST__NEEDS_GUARD);
  private static final MemorySetting PRIORITY_BEEP =
      PcsMemory.MAP.setting(SCAN_LIST__PRIORITY_BEEP);
  private static final MemorySetting TRANSMIT_ON = PcsMemory.MAP.setting(SCAN_LIST__TRANSMIT_ON);
  private static final MemorySetting PROGRAMMING = PcsMemory.MAP.setting(SCAN_LIST__PROGRAMMING);

  /** Reads the scan list into the memory, and checks it against the slots. */
  static ScanPlan of(
      EricssonPcs radio,
      List<ProgrammedSlot> slots,
      MemoryImage memory,
      ReceiverFindings findings) {
    ScanList list =
        Objects.requireNonNullElseGet(radio.getScan(), ReceiversFactory.eINSTANCE::createScanList);
    ReceiverMemory.reader(memory, PcsFinding.PCS_VALUE, findings).read(list);
    ScanProgramming programming = memory.get(PROGRAMMING, ScanProgramming.class);
    SortedMap<Integer, ScanLevel> levels = new TreeMap<>();
    Map<Integer, ModelPlace> places = new TreeMap<>();
    for (ScanEntry entry : entries(list)) {
      if (!SlotReader.exists(radio, entry.slot(), entry.place(), findings)) {
        continue;
      }
      if (levels.put(entry.slot(), entry.level()) == ScanLevel.P2) {
        findings.add(
            PcsFinding.PCS_SLOT,
            entry.place(),
            "slot " + entry.slot() + " cannot have both priorities");
      }
      places.putIfAbsent(entry.slot(), entry.place());
    }
    if (list.getFirstPriority() != null && programming == ScanProgramming.SELECTED) {
      findings.add(
          PcsFinding.PCS_SLOT,
          ModelPlace.of(list, SCAN_LIST__FIRST_PRIORITY),
          "with 'programming selected', priority 1 is whichever slot is selected");
    }
    for (ProgrammedSlot slot : slots) {
      ModelPlace place = places.get(slot.number());
      if (place != null && slot.isPaged()) {
        findings.add(
            PcsFinding.PCS_SCAN,
            place,
            "slot "
                + slot.number()
                + " has Type 99 and is in the scan list; "
                + radio.getName()
                + " does not alert while it scans");
      }
    }
    store(levels, list, memory);
    return new ScanPlan(
        levels,
        memory.time(HANG_TIME),
        memory.isOn(HANG_AFTER_TRANSMIT),
        memory.isOn(NEEDS_GUARD),
        memory.isOn(PRIORITY_BEEP),
        memory.get(TRANSMIT_ON, ScanTransmit.class),
        programming);
  }

  private static void store(
      SortedMap<Integer, ScanLevel> levels, ScanList list, MemoryImage memory) {
    List<Integer> others = new ArrayList<>();
    levels.forEach(
        (slot, level) -> {
          if (level == ScanLevel.S) {
            others.add(slot);
          } else {
            memory.setWritten(level == ScanLevel.P1 ? FIRST_PRIORITY : SECOND_PRIORITY, 0, slot);
          }
        });
    if (!others.isEmpty()) {
      ReceiverMemory.store(memory, SLOTS, 0, list, List.copyOf(others));
    }
  }

  private record ScanEntry(int slot, ScanLevel level, ModelPlace place) {}

  /**
   * The lowest rank comes first, so that a priority slot that is also in 'slots' keeps its
   * priority.
   */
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
