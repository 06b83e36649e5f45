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
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.Stack;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.PredictionLimits;

/**
 * Finds the pagers that a stack alerts though none of its pages does alone, and an order or a gap
 * that avoids it.
 */
public final class StackSearch {
  private static final int MOST_REORDERED = 40;
  private static final int MOST_TRIES = 2000;
  private static final List<Duration> GAPS =
      Stream.of(1, 2, 3, 5).map(Duration::ofSeconds).toList();

  private final PagerPopulation pagerPopulation;
  private final List<StackedPages> runs;
  private final Set<Pager> meant;
  private final Map<List<Integer>, Boolean> safePairs = new HashMap<>();
  private int tries;

  public StackSearch(ResolvedSystem resolved, PagingTarget stack) {
    this(resolved, stack, StackedPages.of(resolved, stack));
  }

  /** For the pages of a preset call, such as a fixed stack. */
  public StackSearch(ResolvedSystem resolved, EncoderCall preset) {
    this(
        resolved, preset.target(), StackedPages.sentFor(preset.target(), preset).stream().toList());
  }

  private StackSearch(ResolvedSystem resolved, PagingTarget stack, List<StackedPages> runs) {
    pagerPopulation = resolved.pagerPopulation();
    this.runs =
        runs.stream().flatMap(run -> run.path().onEachGrid().stream().map(run::withPath)).toList();
    meant = new HashSet<>(stack.pagers());
  }

  /** Errors first; a pager is reported once. */
  public List<StackConflict> conflicts() {
    return conflicts(runs);
  }

  /** The addresses that alert on their page alone, but not within the stack. */
  public List<MonitoredAddress> missed() {
    return missed(runs);
  }

  /** The first way of sending the stack in which one of those is missed. */
  public Optional<StackedPages> missingRun() {
    return runs.stream().filter(run -> !missed(List.of(run)).isEmpty()).findFirst();
  }

  /** An order of the entries, by their present places, in which nothing is found. */
  public Optional<List<Integer>> safeOrder() {
    int size = runs.get(0).pages().size();
    List<Integer> order = new ArrayList<>();
    return size <= MOST_REORDERED
            && runs.stream().allMatch(run -> run.pages().size() == run.stack().entries().size())
            && extend(order, size)
        ? Optional.of(order)
        : Optional.empty();
  }

  /** A longer gap at which the stack wakes nobody else, whoever sends it. */
  public Optional<Duration> safeGap(Duration present) {
    return GAPS.stream()
        .filter(gap -> gap.compareTo(present) > 0)
        .filter(
            gap -> {
              List<StackedPages> spaced = runs.stream().map(run -> run.withGap(gap)).toList();
              return missed(spaced).isEmpty()
                  && spaced.stream()
                      .allMatch(run -> findConflicts(run, true, new HashSet<>()).isEmpty());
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
          || safePairs.computeIfAbsent(List.of(order.get(order.size() - 1), next), this::isSafe)) {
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
    List<StackedPages> reordered =
        runs.stream()
            .map(run -> run.withPages(order.stream().map(run.pages()::get).toList()))
            .toList();
    return conflicts(reordered).isEmpty() && missed(reordered).isEmpty();
  }

  private List<StackConflict> conflicts(List<StackedPages> sent) {
    Set<DecoderGroup> seen = new HashSet<>();
    List<StackConflict> found = new ArrayList<>();
    sent.forEach(run -> found.addAll(findConflicts(run, false, seen)));
    // A preset call has only the one encoder, whose gap is known.
    sent.stream()
        .filter(run -> !run.gap().isZero() && run.stack().source() instanceof Stack)
        .forEach(
            run ->
                findConflicts(run.withGap(Duration.ZERO), false, seen)
                    .forEach(conflict -> found.add(conflict.removing(run.gap()))));
    sent.forEach(run -> found.addAll(findConflicts(run, true, seen)));
    return found;
  }

  private List<StackConflict> findConflicts(
      StackedPages run, boolean widened, Set<DecoderGroup> seen) {
    List<StackConflict> found = new ArrayList<>();
    for (StackedPages stretch : run.stretches()) {
      Reception heard = stretch.heard();
      Map<StackedPages, List<MonitoredAddress>> byPageRun = new LinkedHashMap<>();
      for (DecoderGroup decoderGroup : pagerPopulation.near(run.channel(), heard)) {
        if (seen.contains(decoderGroup)
            || decoderGroup.monitoredAddresses().stream()
                .allMatch(monitored -> meant.contains(monitored.pager()))) {
          continue;
        }
        Predicate<Reception> answers =
            widened ? decoderGroup::nearlyAnswers : decoderGroup::answers;
        if (answers.test(heard)) {
          seen.add(decoderGroup);
          StackedPages pageRun = shortest(stretch, answers);
          // Falsing by one page is reported for that page, unless it needs the stack's guard.
          StackedPages.StackedPage first = pageRun.pages().get(0);
          if (pageRun.pages().size() > 1 || !answers.test(alone(first, run))) {
            decoderGroup.monitoredAddresses().stream()
                .filter(monitored -> !meant.contains(monitored.pager()))
                .forEach(byPageRun.computeIfAbsent(pageRun, key -> new ArrayList<>())::add);
          }
        }
      }
      byPageRun.forEach(
          (pageRun, woken) ->
              found.add(new StackConflict(pageRun, widened, Optional.empty(), woken)));
    }
    return found;
  }

  private static Reception alone(StackedPages.StackedPage page, StackedPages run) {
    Optional<Channel> own = page.address().channel();
    RadioPath path = own.equals(run.channel()) ? run.path() : ChannelPaths.of(own).opened();
    return page.code().tones().isEmpty()
        ? DistinctPage.heard(own, page.code(), path)
        : PredictionLimits.heard(
            ChannelGuards.keyed(own, Transmission.of(List.of(Page.to(page.code()))))
                .withPath(path));
  }

  private static StackedPages shortest(StackedPages run, Predicate<Reception> answers) {
    for (int length = 1; length < run.pages().size(); length++) {
      for (int from = 0; from + length <= run.pages().size(); from++) {
        StackedPages part = run.part(from, from + length);
        if (answers.test(part.heard())) {
          return part;
        }
      }
    }
    return run;
  }

  private static List<MonitoredAddress> missed(List<StackedPages> sent) {
    Map<Pager, MonitoredAddress> missed = new LinkedHashMap<>();
    for (StackedPages run : sent) {
      Set<Pager> alerted = new HashSet<>();
      List<MonitoredAddress> silent = new ArrayList<>();
      for (StackedPages stretch : run.stretches()) {
        Reception heard = stretch.heard();
        for (StackedPages.StackedPage step : stretch.pages()) {
          for (MonitoredAddress monitored : step.address().monitoredAddresses()) {
            if (monitored.answers(heard)) {
              alerted.add(monitored.pager());
            } else if (monitored.answers(alone(step, run))) {
              silent.add(monitored);
            }
          }
        }
      }
      silent.stream()
          .filter(monitored -> !alerted.contains(monitored.pager()))
          .forEach(monitored -> missed.putIfAbsent(monitored.pager(), monitored));
    }
    return List.copyOf(missed.values());
  }
}
