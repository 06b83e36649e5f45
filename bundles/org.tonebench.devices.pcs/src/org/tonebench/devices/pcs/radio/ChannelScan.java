package org.tonebench.devices.pcs.radio;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.ScanLevel;
import org.tonebench.devices.pcs.personality.ScanPlan;
import org.tonebench.devices.receiver.ReceiverTimeline;

/**
 * One scan, from its start until it is turned off. It searches the list, stays on an active slot,
 * and meanwhile samples the priority slots.
 */
final class ChannelScan {
  /** An assumption: the manual gives no time for one look at a channel. */
  private static final Duration DWELL = Duration.ofMillis(50);

  private static final Map<ScanLevel, Duration> SAMPLED_EVERY =
      Map.of(ScanLevel.P1, Duration.ofMillis(500), ScanLevel.P2, Duration.ofSeconds(1));

  /** A priority channel that is busy under the wrong guard is sampled so many times less often. */
  private static final int WRONG_GUARD_SLOWING = 5;

  private final ScanPlan plan;
  private final ScanOrder order;
  private final OtherStations traffic;
  private final ReceiverTimeline timeline;
  private final Map<ScanLevel, Duration> sampleDue = new EnumMap<>(ScanLevel.class);
  private final Set<ScanLevel> slowed = EnumSet.noneOf(ScanLevel.class);
  private ProgrammedSlot selected;
  private List<ProgrammedSlot> round = List.of();
  private int position;
  private Optional<ProgrammedSlot> held = Optional.empty();
  private boolean active;

  /** When the next channel is looked at, or when the one that is held is given up. */
  private Duration due = Duration.ZERO;

  ChannelScan(
      ScanPlan plan,
      ScanOrder order,
      ProgrammedSlot selected,
      OtherStations traffic,
      ReceiverTimeline timeline) {
    this.plan = plan;
    this.order = order;
    this.selected = selected;
    this.traffic = traffic;
    this.timeline = timeline;
  }

  /** The slot that the receiver rests on; empty while it searches. */
  Optional<ProgrammedSlot> held() {
    return held;
  }

  void select(ProgrammedSlot slot) {
    selected = slot;
  }

  void search() {
    held = Optional.empty();
    round = order.round(selected);
    position = 0;
    due = timeline.now().plus(DWELL);
    timeline.note("scans " + round.stream().map(this::name).collect(Collectors.joining(" ")));
  }

  /** Rests on a slot for a time, and for longer if it turns out to be active. */
  void rest(ProgrammedSlot slot, Duration time) {
    hold(slot);
    active = false;
    due = timeline.now().plus(time);
  }

  void tick(boolean guardEnabled) {
    if (held.isEmpty()) {
      if (isDue(due)) {
        ProgrammedSlot slot = round.get(position);
        position = (position + 1) % round.size();
        due = timeline.now().plus(DWELL);
        if (isActive(slot, guardEnabled)) {
          lock(slot);
        }
      }
      return;
    }
    ProgrammedSlot slot = held.get();
    boolean wasActive = active;
    active = isActive(slot, guardEnabled);
    if (wasActive && !active) {
      due = timeline.now().plus(plan.hangTime());
      timeline.note(
          "slot " + slot.number() + " is quiet; hangs for " + Durations.text(plan.hangTime()));
    }
    if (!sample(ScanLevel.P1, guardEnabled)
        && !sample(ScanLevel.P2, guardEnabled)
        && !active
        && isDue(due)) {
      search();
    }
  }

  /** Looks at a priority channel if it is time to, and tells whether the radio moved to it. */
  private boolean sample(ScanLevel level, boolean guardEnabled) {
    Duration next = sampleDue.get(level);
    if (next == null || !isDue(next) || active && !outranksHeld(level)) {
      return false;
    }
    ProgrammedSlot slot = order.at(level, selected).get(0);
    if (isActive(slot, guardEnabled)) {
      lock(slot);
      return true;
    }
    boolean wrongGuard = traffic.on(slot, timeline.now()).isPresent();
    Duration pause =
        SAMPLED_EVERY.getOrDefault(level, DWELL).multipliedBy(wrongGuard ? WRONG_GUARD_SLOWING : 1);
    if (wrongGuard ? slowed.add(level) : slowed.remove(level)) {
      timeline.note(
          name(slot)
              + (wrongGuard ? " has the wrong guard" : " is clear")
              + "; samples it every "
              + Durations.text(pause));
    }
    sampleDue.put(level, timeline.now().plus(pause));
    return false;
  }

  private boolean outranksHeld(ScanLevel level) {
    return held.flatMap(slot -> order.level(slot, selected)).orElse(ScanLevel.S).compareTo(level)
        < 0;
  }

  private void lock(ProgrammedSlot slot) {
    hold(slot);
    active = true;
    boolean beeps = plan.priorityBeep() && !outranksHeld(ScanLevel.P1);
    List<String> sampled =
        Stream.of(ScanLevel.P1, ScanLevel.P2)
            .filter(level -> sampleDue.containsKey(level) && outranksHeld(level))
            .map(
                level ->
                    level + " every " + Durations.text(SAMPLED_EVERY.getOrDefault(level, DWELL)))
            .toList();
    timeline.note(
        "locks on slot "
            + name(slot)
            + (beeps ? " with a beep" : "")
            + (sampled.isEmpty() ? "" : "; samples " + EnglishText.and(sampled)));
  }

  private void hold(ProgrammedSlot slot) {
    held = Optional.of(slot);
    sampleDue.clear();
    slowed.clear();
    SAMPLED_EVERY.forEach(
        (level, pause) -> {
          if (order.at(level, selected).stream().anyMatch(other -> !other.equals(slot))) {
            sampleDue.put(level, timeline.now().plus(pause));
          }
        });
  }

  private boolean isActive(ProgrammedSlot slot, boolean guardEnabled) {
    return traffic
        .on(slot, timeline.now())
        .filter(carrier -> !plan.needsGuard() || !guardEnabled || carrier.hasGuardOf(slot))
        .isPresent();
  }

  private boolean isDue(Duration time) {
    return timeline.now().compareTo(time) >= 0;
  }

  private String name(ProgrammedSlot slot) {
    return slot.number()
        + order
            .level(slot, selected)
            .filter(level -> level != ScanLevel.S)
            .map(level -> "(" + level + ")")
            .orElse("");
  }
}
