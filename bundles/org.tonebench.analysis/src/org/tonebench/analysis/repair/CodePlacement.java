package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.CodeSpace.NumberedAddress;
import org.tonebench.analysis.assign.ReplacementCodes;
import org.tonebench.analysis.repair.solver.SearchBudget;

/** Gives the codes that are to change their new values, one after another, the best first. */
final class CodePlacement {
  /** Once a code is found that will do, so many more are tried in the hope of a better one. */
  private static final int MOST_COMPARED = 1500;

  /** The same for codes that are only asked whether an encoder sends them. */
  private static final int MOST_ASKED = 30_000;

  /** What is wrong with a code that will do, the worst first. */
  private static final int UNREACHED = 32;

  private static final int BRINGS_WARNING = 16;
  private static final int NOT_ASSIGNABLE = 8;
  private static final int WEAK = 4;
  private static final int KEEPS_NO_TONE = 2;
  private static final int MERGES_ON_P25 = 1;

  private final List<AirView> views;
  private final boolean warnings;
  private final SearchBudget budget;
  private final RuledOutCodes ruledOut;
  private final ReplacementCodes replacements;
  private final List<AirIndex<Integer>> standing = new ArrayList<>();
  private final List<CodeAssigner> assigners = new ArrayList<>();
  private final Map<Integer, NewCodeSource> sources = new HashMap<>();
  private final Map<Integer, NewCode> lastChosen = new HashMap<>();

  /** The new codes of one attempt; {@code stuck} found none, and the later ones were not tried. */
  record PlacedCodes(Map<Integer, NewCode> chosen, Optional<Integer> stuck) {}

  CodePlacement(
      List<AirView> views, boolean warnings, RuledOutCodes ruledOut, SearchBudget budget) {
    this.views = views;
    this.warnings = warnings;
    this.ruledOut = ruledOut;
    this.budget = budget;
    replacements = new ReplacementCodes(views.get(0).resolved().system());
  }

  /** Places all that move, around those whose new codes are given. */
  PlacedCodes place(Set<Integer> moved, Collection<NewCode> given) {
    var attempt = new PlacingAttempt(moved);
    given.forEach(attempt::put);
    for (int code : moved) {
      budget.stopIfCancelled();
      if (!attempt.chosen.containsKey(code)) {
        Optional<NewCode> found =
            Optional.ofNullable(lastChosen.get(code))
                .filter(attempt::allows)
                .or(() -> new BestCodeSearch(code, attempt).run());
        if (found.isEmpty()) {
          return new PlacedCodes(attempt.chosen, Optional.of(code));
        }
        attempt.put(found.get());
        lastChosen.put(code, found.get());
      }
    }
    return new PlacedCodes(attempt.chosen, Optional.empty());
  }

  NewCodeSource sourceFor(int code) {
    return sources.computeIfAbsent(
        code,
        key -> new NewCodeSource(views.get(0).codes().get(code), views, replacements, warnings));
  }

  /**
   * The present codes, among some, that a new one would false with.
   *
   * @return for each, whether it does so only as an encoder alters a page
   */
  Map<Integer, Boolean> blockersOf(NewCode code, boolean margin, Predicate<Integer> among) {
    if (standing.isEmpty()) {
      for (AirView view : views) {
        var index = new AirIndex<Integer>();
        view.codes()
            .all()
            .forEach(own -> index.add(own.index(), CodeOnAir.of(view.resolved(), own)));
        standing.add(index);
      }
    }
    return clashes(standing, code, margin, among.and(other -> other != code.replaces()));
  }

  static <T> Map<T, Boolean> clashes(
      List<AirIndex<T>> indexes, NewCode code, boolean margin, Predicate<T> among) {
    Map<T, Boolean> found = new LinkedHashMap<>();
    for (int view = 0; view < indexes.size(); view++) {
      indexes
          .get(view)
          .clashes(code.onAir().get(view), margin, among)
          .forEach((other, altered) -> found.merge(other, altered, Boolean::logicalAnd));
    }
    return found;
  }

  private CodeAssigner assigner(int view) {
    while (assigners.size() <= view) {
      assigners.add(new CodeAssigner(views.get(assigners.size()).resolved()));
    }
    return assigners.get(view);
  }

  private final class PlacingAttempt {
    final Set<Integer> moved;
    final Map<Integer, NewCode> chosen = new TreeMap<>();
    final List<AirIndex<Integer>> placed =
        views.stream().map(view -> new AirIndex<Integer>()).toList();

    PlacingAttempt(Set<Integer> moved) {
      this.moved = moved;
    }

    boolean allows(NewCode code) {
      return !ruledOut.forbids(code, moved, chosen) && isClear(code, warnings);
    }

    boolean isClear(NewCode code, boolean margin) {
      return clashes(placed, code, margin, any -> true).isEmpty()
          && blockersOf(code, margin, other -> !moved.contains(other)).isEmpty();
    }

    void put(NewCode code) {
      chosen.put(code.replaces(), code);
      for (int view = 0; view < views.size(); view++) {
        placed.get(view).add(code.replaces(), code.onAir().get(view));
      }
    }
  }

  /**
   * Looks for a code that {@code assign} would give. Such a code is also clear of the old codes, of
   * stacks and of what {@code expect} lines dial, which makes the cut-over simple.
   */
  private final class BestCodeSearch {
    private final PlacingAttempt attempt;
    private final NewCodeSource source;
    private final List<CodeRequest> requests;
    private Optional<NewCode> best = Optional.empty();
    private int bestPenalty = Integer.MAX_VALUE;
    private int compared;
    private int asked;

    BestCodeSearch(int code, PlacingAttempt attempt) {
      this.attempt = attempt;
      source = sourceFor(code);
      requests =
          views.stream()
              .map(
                  view ->
                      CodeRequest.at(
                          view.resolved().system(), view.codes().get(code).written().orElseThrow()))
              .toList();
    }

    Optional<NewCode> run() {
      source
          .entries(Optional.of(entry -> assigner(0).hasNumberOf(requests.get(0), entry.code())))
          .filter(this::isLastToTry)
          .findFirst();
      for (int view = 0; best.isPresent() && view < views.size(); view++) {
        assigner(view).take(requests.get(view), best.get().entry());
      }
      return best;
    }

    private boolean isLastToTry(NumberedAddress entry) {
      budget.stopIfCancelled();
      // Those that keep a tone come first, so no later code can do better than this.
      int least = source.keepsTone(entry) ? 0 : KEEPS_NO_TONE;
      if (bestPenalty <= least + (least == 0 ? 0 : MERGES_ON_P25)) {
        return true;
      }
      if (best.isEmpty() || source.isReached(entry)) {
        compared += best.isEmpty() ? 0 : 1;
        source.tried(entry).filter(attempt::allows).ifPresent(found -> consider(found, least));
      }
      return bestPenalty == 0
          || compared > MOST_COMPARED
          || best.isPresent() && ++asked > MOST_ASKED;
    }

    private void consider(NewCode found, int least) {
      int penalty =
          least
              + (found.reached() ? 0 : UNREACHED)
              + (found.weak() ? WEAK : 0)
              + (assigner(0).suitsVocoder(requests.get(0), found.entry().code())
                  ? 0
                  : MERGES_ON_P25);
      for (int view = 0; view < views.size() && penalty < bestPenalty; view++) {
        if (!assigner(view).isSafe(requests.get(view), found.entry())) {
          penalty += NOT_ASSIGNABLE + (attempt.isClear(found, true) ? 0 : BRINGS_WARNING);
          break;
        }
      }
      if (penalty < bestPenalty) {
        best = Optional.of(found);
        bestPenalty = penalty;
      }
    }
  }
}
