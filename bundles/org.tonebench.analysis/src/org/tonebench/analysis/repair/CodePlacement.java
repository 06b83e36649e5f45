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
import org.tonebench.analysis.assign.CodeSpace.NumberedAddress;
import org.tonebench.analysis.assign.ReplacementCodes;
import org.tonebench.analysis.repair.solver.SearchBudget;
import org.tonebench.model.address.Address;

/** Gives the codes that are to change their new values, one after another, the best first. */
final class CodePlacement {
  /** Once a code is found that will do, so many more are tried in the hope of a better one. */
  private static final int MOST_COMPARED = 1500;

  /** The same for codes that are only asked whether an encoder sends them. */
  private static final int MOST_ASKED = 30_000;

  /** What is wrong with a code that will do, the worst first. */
  private static final int UNREACHED = 8;

  private static final int BRINGS_WARNING = 4;
  private static final int NOT_ASSIGNABLE = 2;
  private static final int WEAK = 1;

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

  private Address addressIn(int view, int code) {
    return views.get(view).codes().get(code).written().orElseThrow();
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
    private final int code;
    private final PlacingAttempt attempt;
    private final NewCodeSource source;
    private Optional<NewCode> best = Optional.empty();
    private int bestPenalty = Integer.MAX_VALUE;
    private int compared;
    private int asked;

    BestCodeSearch(int code, PlacingAttempt attempt) {
      this.code = code;
      this.attempt = attempt;
      source = sourceFor(code);
    }

    Optional<NewCode> run() {
      source
          .entries(Optional.of(entry -> assigner(0).hasNumberOf(addressIn(0, code), entry)))
          .filter(this::isLastToTry)
          .findFirst();
      for (int view = 0; best.isPresent() && view < views.size(); view++) {
        assigner(view).take(addressIn(view, code), best.get().entry());
      }
      return best;
    }

    private boolean isLastToTry(NumberedAddress entry) {
      budget.stopIfCancelled();
      if (best.isEmpty() || source.isReached(entry)) {
        compared += best.isEmpty() ? 0 : 1;
        source.tried(entry).filter(attempt::allows).ifPresent(this::consider);
      }
      return bestPenalty == 0
          || compared > MOST_COMPARED
          || best.isPresent() && ++asked > MOST_ASKED;
    }

    private void consider(NewCode found) {
      int penalty = (found.reached() ? 0 : UNREACHED) + (found.weak() ? WEAK : 0);
      for (int view = 0; view < views.size() && penalty < bestPenalty; view++) {
        if (!assigner(view).isSafe(addressIn(view, code), found.entry())) {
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
