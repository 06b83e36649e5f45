package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.assign.ReplacementCodes;
import org.tonebench.analysis.repair.RepairPlan.RepairObstacle;
import org.tonebench.analysis.repair.solver.MoveChoice;
import org.tonebench.analysis.repair.solver.MoveRule;
import org.tonebench.analysis.repair.solver.SearchBudget;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Pager;

/**
 * Finds the repair that touches the fewest pagers. Each round chooses the cheapest codes to change
 * under the rules known so far, finds new codes for them, and checks the text that results. What
 * fails becomes a further rule, so the first text that passes is the least.
 */
public final class RepairSearch {
  /** Once the time is up, so many more attempts are made to reach any repair at all. */
  private static final int MOST_LATE_ATTEMPTS = 25;

  /** How often new codes may fail for one fault, in time and after it. */
  private static final int MOST_FAILURES = 100;

  private static final int MOST_LATE_FAILURES = 3;

  private final RepairOptions options;
  private final RepairMonitor monitor;
  private final SearchBudget budget;
  private final EncoderTimings timings;
  private final RepairTrial base;
  private final HeldCodes codes;
  private final CodeCosts costs;
  private final LearnedRules rules;
  private final RuledOutCodes ruledOut = new RuledOutCodes();
  private final CodePlacement placement;
  private final CodeRoom room;
  private final TrialFaults faults;
  private final Map<List<Integer>, Integer> failures = new HashMap<>();
  private int lateAttempts;

  private RepairSearch(EditableSystem system, RepairOptions options, RepairMonitor monitor) {
    this.options = options;
    this.monitor = monitor;
    budget = new SearchBudget(options.timeLimit(), monitor::isCancelled);
    monitor.begins("checking the system");
    timings = new EncoderTimings(new RepairTrial(system, options), budget);
    base = timings.result();
    codes = base.views().get(0).codes();
    costs = new CodeCosts(codes, options);
    rules = new LearnedRules(codes, costs, budget);
    placement = new CodePlacement(base.views(), options.warnings(), ruledOut, budget);
    room = new CodeRoom(base.views(), placement, costs, options.warnings(), budget);
    faults = new TrialFaults(base, timings.avoidable());
  }

  /**
   * Searches for a repair.
   *
   * @throws Refusal if an import cannot be read, or a lock names no pager or group
   * @throws java.util.concurrent.CancellationException if the monitor cancels
   */
  public static RepairPlan run(
      EditableSystem system, RepairOptions options, RepairMonitor monitor) {
    if (!CodeAssignment.isWhole(system.resolved())) {
      throw new Refusal(CodeAssignment.NOT_WHOLE);
    }
    var search = new RepairSearch(system, options, monitor);
    Optional<RepairPlan> plan = Optional.empty();
    while (plan.isEmpty()) {
      plan = search.round();
    }
    return plan.get();
  }

  /** Empty where the round only taught a further rule. */
  private Optional<RepairPlan> round() {
    MoveChoice choice = rules.choice();
    if (!choice.deadlocks().isEmpty()) {
      return Optional.of(none(rules.obstacles()));
    }
    if (!choice.decided() || isTooLate()) {
      return Optional.of(outOfTime());
    }
    Set<Integer> moved = choice.moved();
    if (!moved.isEmpty()) {
      monitor.begins("choosing " + EnglishText.count(moved.size(), "new code"));
    }
    var tight = new TightPlacement(room, ruledOut, moved, options.warnings(), budget);
    CodePlacement.PlacedCodes placed = placement.place(moved, List.of());
    while (placed.stuck().isPresent()) {
      int stuck = placed.stuck().get();
      monitor.begins("making room for " + codes.get(stuck).name());
      List<Integer> crowded = room.overfull(stuck, placed.chosen());
      if (crowded.size() > 1) {
        return Optional.of(none(List.of(rules.overfull(crowded))));
      }
      TightPlacement.TightOutcome outcome = tight.with(stuck);
      if (outcome instanceof TightPlacement.NoRoom noRoom) {
        rules.add(noRoom);
        return Optional.empty();
      }
      if (!(outcome instanceof TightPlacement.FittingCodes fitting) || isTooLate()) {
        return Optional.of(outOfTime());
      }
      placed = placement.place(moved, fitting.codes());
    }
    return tried(placed.chosen());
  }

  private Optional<RepairPlan> tried(Map<Integer, NewCode> chosen) {
    RepairTrial recoded = base;
    List<String> notes = new ArrayList<>();
    if (!chosen.isEmpty()) {
      monitor.begins("checking the result");
      EditableSystem text = base.text().edited(editsFor(chosen.values())).orElseThrow();
      recoded =
          new RepairTrial(
              DialledKeys.updated(base.resolved(), text, options.imports(), notes), options);
    }
    var free = new FreeFixes(recoded, budget);
    List<PlanFault> left = faults.of(free.result(), chosen.keySet());
    if (left.isEmpty()) {
      return Optional.of(plan(chosen, free, notes));
    }
    left.forEach(fault -> learn(fault, chosen));
    return Optional.empty();
  }

  private void learn(PlanFault fault, Map<Integer, NewCode> chosen) {
    Map<Integer, String> texts = new LinkedHashMap<>();
    List<Integer> staying = new ArrayList<>();
    for (int code : fault.codes()) {
      NewCode changed = chosen.get(code);
      if (changed == null) {
        staying.add(code);
      } else {
        texts.put(code, changed.text());
      }
    }
    if (texts.isEmpty()) {
      rules.add(fault);
    } else {
      ruledOut.add(new RuledOutCodes.FailedChoice(texts, staying, fault.certain()));
      // A fault that no new code seems to mend is left to the other codes, though that is not
      // proved.
      if (failures.merge(fault.codes(), 1, Integer::sum)
          > (budget.isSpent() ? MOST_LATE_FAILURES : MOST_FAILURES)) {
        rules.add(
            new MoveRule.OneMoves(List.copyOf(texts.keySet()), staying), false, fault.message());
      }
    }
  }

  private List<TextEdit> editsFor(Collection<NewCode> chosen) {
    return chosen.stream()
        .flatMap(
            code ->
                ReplacementCodes.edits(
                    codes.get(code.replaces()).written().orElseThrow(), code.entry())
                    .stream())
        .toList();
  }

  private RepairPlan plan(Map<Integer, NewCode> chosen, FreeFixes free, List<String> keyNotes) {
    List<RepairChange> changes = new ArrayList<>(timings.changes());
    changes.addAll(free.changes());
    for (NewCode now : chosen.values()) {
      HeldCode old = codes.get(now.replaces());
      changes.add(
          new RepairChange(
              RepairChange.RepairedPart.CODE,
              old.name(),
              old.text(),
              now.text(),
              old.pagers().stream().map(Pager::getName).toList(),
              costs.of(List.of(old.index())),
              "Give " + old.name() + " " + now.text()));
    }
    return new RepairPlan(
        Optional.of(free.result().text()),
        changes,
        costs.of(chosen.keySet()),
        rules.bound(),
        List.of(),
        keyNotes,
        SharedCode.among(codes, chosen::containsKey),
        VocodedAddress.of(free.result().views()));
  }

  private boolean isTooLate() {
    return budget.isSpent() && ++lateAttempts > MOST_LATE_ATTEMPTS;
  }

  private RepairPlan outOfTime() {
    return none(
        List.of(
            new RepairObstacle(
                "the time ran out before safe codes were found for all; the plan is nearly full",
                List.of(),
                false)));
  }

  private RepairPlan none(List<RepairObstacle> obstacles) {
    return RepairPlan.none(
        obstacles, rules.bound(), SharedCode.among(codes, rules.codesConcerned()::contains));
  }
}
