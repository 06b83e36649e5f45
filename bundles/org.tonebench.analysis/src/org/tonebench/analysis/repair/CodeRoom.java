package org.tonebench.analysis.repair;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.repair.solver.SearchBudget;
import org.tonebench.analysis.repair.solver.SignalMatching;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.path.VocoderKind;

/** Every new code that an address could have, and whether a plan has room for all who are on it. */
final class CodeRoom {
  /** More than any tone plan holds. Only numbers can be cut short by it. */
  private static final int MOST_LISTED = 40_000;

  private final List<AirView> views;
  private final CodePlacement placement;
  private final CodeCosts costs;
  private final boolean warnings;
  private final SearchBudget budget;
  private final Map<List<Object>, Set<Object>> signalsOfKind = new HashMap<>();
  private final Map<List<Integer>, Object> presentSignals = new HashMap<>();
  private final Map<Integer, List<CodeAndBlockers>> choices = new HashMap<>();
  private final Set<Integer> cutShort = new HashSet<>();

  /** A new code, and the present ones that it would false with; see {@link AirIndex#clashes}. */
  record CodeAndBlockers(NewCode code, Map<Integer, Boolean> blockers) {}

  CodeRoom(
      List<AirView> views,
      CodePlacement placement,
      CodeCosts costs,
      boolean warnings,
      SearchBudget budget) {
    this.views = views;
    this.placement = placement;
    this.costs = costs;
    this.warnings = warnings;
    this.budget = budget;
  }

  List<CodeAndBlockers> choicesOf(int code) {
    return choices.computeIfAbsent(
        code,
        key ->
            fittingFor(code).stream()
                .map(
                    one ->
                        new CodeAndBlockers(one, placement.blockersOf(one, warnings, any -> true)))
                .toList());
  }

  boolean isComplete(int code) {
    choicesOf(code);
    return !cutShort.contains(code);
  }

  /** Some of the codes that have fewer signals among their new codes than they need; or none. */
  List<Integer> tooMany(Map<Integer, List<NewCode>> free) {
    for (int view = 0; view < views.size(); view++) {
      int at = view;
      var matching =
          new SignalMatching<Integer>(
              code -> signals(at, free.getOrDefault(code, List.of()).stream()));
      for (int code : rivals(free.keySet())) {
        List<Integer> crowded = matching.add(code);
        if (!crowded.isEmpty()) {
          return crowded;
        }
      }
    }
    return List.of();
  }

  /**
   * Codes that have fewer signals among them than they need, however they move; or none.
   *
   * @param stuck one that found no new code
   * @param chosen the new codes that were found before it
   */
  List<Integer> overfull(int stuck, Map<Integer, NewCode> chosen) {
    List<Integer> rivals =
        rivals(
            Stream.concat(
                    Stream.of(stuck), views.get(0).codes().all().stream().map(HeldCode::index))
                .toList());
    for (int view = 0; view < views.size() && rivals.contains(stuck); view++) {
      int at = view;
      var matching = new SignalMatching<Integer>(code -> everySignal(at, code));
      for (int code : rivals) {
        NewCode placed = chosen.get(code);
        if (code != stuck) {
          matching.offer(
              code, placed == null ? presentSignal(at, code) : signalOf(placed.onAir().get(at)));
        }
      }
      List<Integer> crowded = matching.add(stuck);
      if (!crowded.isEmpty()) {
        return crowded;
      }
    }
    return List.of();
  }

  /** Addresses of one kind share their list, to which each adds the signal that it has. */
  private Collection<?> everySignal(int view, int code) {
    if (costs.isLocked(code)) {
      return List.of(presentSignal(view, code));
    }
    if (budget.isSpent()) {
      return List.of(new Object());
    }
    Set<Object> signals =
        signalsOfKind.computeIfAbsent(
            List.of(view, placement.sourceFor(code).kind()),
            key -> {
              Set<Object> all = new LinkedHashSet<>(signals(view, fittingFor(code).stream()));
              if (cutShort.contains(code)) {
                IntStream.range(0, MOST_LISTED).forEach(unlisted -> all.add(new Object()));
              }
              return all;
            });
    signals.add(presentSignal(view, code));
    return signals;
  }

  private List<NewCode> fittingFor(int code) {
    NewCodeSource source = placement.sourceFor(code);
    var entries = source.entries(Optional.empty()).limit(MOST_LISTED).toList();
    if (entries.size() == MOST_LISTED) {
      cutShort.add(code);
    }
    budget.stopIfCancelled();
    return entries.stream().flatMap(entry -> source.tried(entry).stream()).toList();
  }

  /** Those of the codes that may not share a signal: their pagers differ, and none is accepted. */
  private List<Integer> rivals(Collection<Integer> some) {
    HeldCodes codes = views.get(0).codes();
    Set<Set<Pager>> seen = new HashSet<>();
    return some.stream()
        .map(codes::get)
        .filter(code -> !code.pages().isEmpty())
        .filter(
            code ->
                Stream.of(FalsingFinding.values())
                    .flatMap(kind -> codes.resolved().acceptedCases().naming(kind, code.name()))
                    .findAny()
                    .isEmpty())
        .filter(code -> seen.add(CodeOnAir.meantBy(codes.resolved(), code.name())))
        .map(HeldCode::index)
        .toList();
  }

  private List<Object> signals(int view, Stream<NewCode> some) {
    return some.map(choice -> signalOf(choice.onAir().get(view))).toList();
  }

  private Object presentSignal(int view, int code) {
    AirView air = views.get(view);
    return presentSignals.computeIfAbsent(
        List.of(view, code), key -> signalOf(CodeOnAir.of(air.resolved(), air.codes().get(code))));
  }

  /** Two rivals with equal signals certainly false. Where that is in doubt, each has its own. */
  private Object signalOf(CodeOnAir onAir) {
    CodeOnAir.CodePage page = onAir.pages().get(0);
    if (onAir.decoders().isEmpty()
        || !onAir.decoders().stream().allMatch(decoder -> decoder.first().answers(page.heard()))) {
      return new Object();
    }
    boolean mergesMayPass = !warnings && ChannelPaths.vocoder(page.channel()) == VocoderKind.P25;
    return List.of(
        page.channel(),
        mergesMayPass || page.heard().tones().isEmpty() ? page.code() : page.heard().tones());
  }
}
