package org.tonebench.devices.pcs.radio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.ScanLevel;
import org.tonebench.model.receivers.ScanProgramming;

/** The scan list as it now stands, and the order in which it is searched. */
final class ScanOrder {
  /** The priority channels are visited after at most this many others. */
  private static final int BETWEEN_PRIORITIES = 4;

  private final ScanProgramming programming;
  private final List<ProgrammedSlot> slots;
  private final Map<Integer, ScanLevel> levels;

  ScanOrder(PcsPersonality radio) {
    programming = radio.scan().programming();
    slots = radio.slots();
    levels = new TreeMap<>(radio.scan().levels());
  }

  boolean isEmpty() {
    return slots.stream().allMatch(slot -> listed(slot).isEmpty());
  }

  /** A slot's rank in the list itself. */
  Optional<ScanLevel> listed(ProgrammedSlot slot) {
    return Optional.ofNullable(levels.get(slot.number()));
  }

  /** The rank that it is scanned with. */
  Optional<ScanLevel> level(ProgrammedSlot slot, ProgrammedSlot selected) {
    return programming == ScanProgramming.SELECTED && slot.equals(selected)
        ? Optional.of(ScanLevel.P1)
        : listed(slot);
  }

  /** From the highest slot down. */
  List<ProgrammedSlot> at(ScanLevel level, ProgrammedSlot selected) {
    return slots.stream()
        .filter(slot -> level(slot, selected).equals(Optional.of(level)))
        .sorted(Comparator.comparingInt(ProgrammedSlot::number).reversed())
        .toList();
  }

  /** One whole round, after which the order repeats. */
  List<ProgrammedSlot> round(ProgrammedSlot selected) {
    List<ProgrammedSlot> others = at(ScanLevel.S, selected);
    List<ProgrammedSlot> priorities =
        Stream.of(ScanLevel.P1, ScanLevel.P2)
            .flatMap(level -> at(level, selected).stream())
            .toList();
    if (priorities.isEmpty()) {
      return others;
    }
    List<ProgrammedSlot> round = new ArrayList<>();
    int next = 0;
    do {
      for (int visit = 0; visit < Math.min(BETWEEN_PRIORITIES, others.size()); visit++) {
        round.add(others.get(next));
        next = (next + 1) % others.size();
      }
      round.addAll(priorities);
    } while (next != 0);
    return round;
  }

  /**
   * Raises a slot by one rank, as far as the keypad may; the slot that had that priority loses it.
   */
  void raise(ProgrammedSlot slot) {
    ScanLevel highest = programming == ScanProgramming.FRONT ? ScanLevel.P1 : ScanLevel.P2;
    int rank = listed(slot).map(level -> level.ordinal() + 1).orElse(0);
    if (rank <= highest.ordinal()) {
      ScanLevel raised = ScanLevel.values()[rank];
      levels.replaceAll((number, level) -> level == raised ? ScanLevel.S : level);
      levels.put(slot.number(), raised);
    }
  }

  /** A fixed priority 1 stays. */
  void remove(ProgrammedSlot slot) {
    if (programming != ScanProgramming.FIXED || levels.get(slot.number()) != ScanLevel.P1) {
      levels.remove(slot.number());
    }
  }
}
