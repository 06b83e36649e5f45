package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Ear;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Sound;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Watch;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.Reception;

/** Listens to one stack for pagers that none of its pages wakes alone, and looks for a cure. */
public final class StackSearch {
  private static final int MOST_REORDERED = 40;
  private static final int MOST_TRIES = 2000;
  private static final List<Duration> GAPS =
      Stream.of(1, 2, 3, 5).map(Duration::ofSeconds).toList();

  private final Audience audience;
  private final List<StackRun> runs;
  private final Set<Pager> meant;
  private final Map<List<Integer>, Boolean> safeJoints = new HashMap<>();
  private int tries;

  public StackSearch(Network network, Target stack) {
    audience = network.audience();
    runs = StackRun.of(network, stack);
    meant = new HashSet<>(stack.pagers());
  }

  /** Errors first; a pager is reported once. */
  public List<StackClash> clashes() {
    return clashes(runs);
  }

  /** The watches that answer their page alone, but not in the stack. */
  public List<Watch> missed() {
    return missed(runs);
  }

  /** An order of the entries, by their present places, in which nothing is found. */
  public Optional<List<Integer>> safeOrder() {
    int size = runs.get(0).steps().size();
    List<Integer> order = new ArrayList<>();
    return size <= MOST_REORDERED
            && size == runs.get(0).stack().entries().size()
            && extend(order, size)
        ? Optional.of(order)
        : Optional.empty();
  }

  /** A longer gap at which the stack as sent wakes nobody else. */
  public Optional<Duration> safeGap() {
    return GAPS.stream()
        .filter(gap -> gap.compareTo(runs.get(0).gap()) > 0)
        .filter(
            gap -> {
              List<StackRun> spaced = runs.stream().map(run -> run.withGap(gap)).toList();
              return missed(spaced).isEmpty()
                  && spaced.stream().allMatch(run -> listen(run, true, new HashSet<>()).isEmpty());
            })
        .findFirst();
  }

  private boolean extend(List<Integer> order, int size) {
    if (order.size() == size) {
      tries += MOST_TRIES / 20;
      return isSafe(order);
    }
    for (int next = 0; next < size && tries < MOST_TRIES; next++) {
      if (order.contains(next)) {
        continue;
      }
      tries++;
      if (order.isEmpty()
          || safeJoints.computeIfAbsent(List.of(order.get(order.size() - 1), next), this::isSafe)) {
        order.add(next);
        if (extend(order, size)) {
          return true;
        }
        order.remove(order.size() - 1);
      }
    }
    return false;
  }

  private boolean isSafe(List<Integer> order) {
    List<StackRun> reordered =
        runs.stream()
            .map(run -> run.withSteps(order.stream().map(run.steps()::get).toList()))
            .toList();
    return clashes(reordered).isEmpty() && missed(reordered).isEmpty();
  }

  private List<StackClash> clashes(List<StackRun> sent) {
    Set<Ear> seen = new HashSet<>();
    List<StackClash> found = new ArrayList<>();
    sent.forEach(run -> found.addAll(listen(run, false, seen)));
    sent.stream()
        .filter(run -> !run.gap().isZero())
        .forEach(run -> found.addAll(listen(run.withGap(Duration.ZERO), false, seen)));
    sent.forEach(run -> found.addAll(listen(run, true, seen)));
    return found;
  }

  private List<StackClash> listen(StackRun run, boolean widened, Set<Ear> seen) {
    List<StackClash> found = new ArrayList<>();
    for (StackRun stretch : run.stretches()) {
      Reception heard = stretch.heard();
      Map<StackRun, List<Watch>> byJoint = new LinkedHashMap<>();
      for (Ear ear : audience.near(run.channel(), heard)) {
        if (seen.contains(ear)
            || ear.watches().stream().allMatch(watch -> meant.contains(watch.pager()))) {
          continue;
        }
        Predicate<Reception> answers = widened ? ear::nearlyAnswers : ear::answers;
        if (answers.test(heard)) {
          seen.add(ear);
          StackRun joint = shortest(stretch, answers);
          // What a page does alone is that page's finding, unless it takes the stack's guard to do
          // it.
          StackRun.Step first = joint.steps().get(0);
          if (joint.steps().size() > 1
              || !answers.test(Sound.heard(first.destination().channel(), first.code()))) {
            ear.watches().stream()
                .filter(watch -> !meant.contains(watch.pager()))
                .forEach(byJoint.computeIfAbsent(joint, key -> new ArrayList<>())::add);
          }
        }
      }
      byJoint.forEach((joint, woken) -> found.add(new StackClash(joint, widened, woken)));
    }
    return found;
  }

  private static StackRun shortest(StackRun run, Predicate<Reception> answers) {
    for (int length = 1; length < run.steps().size(); length++) {
      for (int from = 0; from + length <= run.steps().size(); from++) {
        StackRun part = run.part(from, from + length);
        if (answers.test(part.heard())) {
          return part;
        }
      }
    }
    return run;
  }

  private static List<Watch> missed(List<StackRun> sent) {
    Map<Pager, Watch> missed = new LinkedHashMap<>();
    for (StackRun run : sent) {
      Set<Pager> alerted = new HashSet<>();
      List<Watch> silent = new ArrayList<>();
      for (StackRun stretch : run.stretches()) {
        Reception heard = stretch.heard();
        for (StackRun.Step step : stretch.steps()) {
          for (Watch watch : step.destination().watches()) {
            if (watch.answers(heard)) {
              alerted.add(watch.pager());
            } else if (watch.answers(Sound.heard(step.destination().channel(), step.code()))) {
              silent.add(watch);
            }
          }
        }
      }
      silent.stream()
          .filter(watch -> !alerted.contains(watch.pager()))
          .forEach(watch -> missed.putIfAbsent(watch.pager(), watch));
    }
    return List.copyOf(missed.values());
  }
}
