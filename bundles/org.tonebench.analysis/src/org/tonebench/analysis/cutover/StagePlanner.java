package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pager;

/**
 * Finds the order of the work. A pager waits for those whose old code it takes, and for an encoder
 * that cannot send its new code yet. An encoder waits for the pagers whose old codes it will lose.
 * Where an encoder and its pagers wait for each other, it gets interim settings if its make allows.
 */
final class StagePlanner {
  /** Each encoder with no interim settings is tried before and after its pagers, up to so many. */
  private static final int MOST_ENCODERS_TRIED = 4;

  private final MatchedVersions versions;
  private final StageChecks checks;
  private final SystemVersion paths;
  private final List<EncoderNeeds> needs;
  private final List<StageSystem.StrayAlert> strays;
  private final StageSystem allAtOnce;
  private final Set<EncoderNeeds> interim = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The encoders that cannot send old and new codes together, each with the jobs of its circle. */
  private final Map<VersionPair<ConfiguredEncoder>, Set<Object>> abrupt = new LinkedHashMap<>();

  private StagePlanner(MatchedVersions versions, StageChecks checks, SystemVersion paths) {
    this.versions = versions;
    this.checks = checks;
    this.paths = paths;
    needs =
        versions.encoders().stream()
            .filter(VersionPair::isInBoth)
            .map(encoder -> EncoderNeeds.of(versions, encoder))
            .toList();
    allAtOnce = allAtOnce(Map.of());
    strays = new ArrayList<>(checks.strayAlerts(allAtOnce));
    // A transmitter that still has its old guard opens other pagers than it will with the new one.
    Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> retuned = new HashMap<>();
    for (EncoderNeeds need : needs) {
      if (need.encoder().versions().map(unit -> ChannelGuards.of(unit.channel())).distinct().count()
          > 1) {
        retuned.put(need.encoder(), StageLayout.EncoderState.OLD);
      }
    }
    if (!retuned.isEmpty()) {
      strays.addAll(checks.strayAlerts(allAtOnce(retuned)));
    }
    for (Set<Object> circle : graph(Set.of()).circles()) {
      for (EncoderNeeds need : needs) {
        if (circle.contains(need.encoder()) && need.before().stream().anyMatch(circle::contains)) {
          if (hasInterimSettings(need.encoder())) {
            interim.add(need);
          } else {
            abrupt.put(need.encoder(), circle);
          }
        }
      }
    }
  }

  /**
   * The stages in which pagers are visited. Of the orders tried, it is the first that harms nobody,
   * or else the one that leaves the fewest out of reach.
   *
   * @param changesPaths whether any radio path changes; that is tried last, and then first
   */
  static List<StageLayout> plan(
      MatchedVersions versions, StageChecks checks, boolean changesPaths) {
    if (versions.visits().isEmpty()) {
      return List.of();
    }
    List<StageLayout> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (SystemVersion paths :
        changesPaths ? List.of(SystemVersion.OLD, SystemVersion.NEW) : List.of(SystemVersion.NEW)) {
      var planner = new StagePlanner(versions, checks, paths);
      List<VersionPair<ConfiguredEncoder>> abrupt = List.copyOf(planner.abrupt.keySet());
      if (abrupt.isEmpty() && !changesPaths) {
        return planner.layouts(Set.of());
      }
      int tried = Math.min(abrupt.size(), MOST_ENCODERS_TRIED);
      for (int choice = 0; choice < 1 << tried && least > 0; choice++) {
        int bits = choice;
        List<StageLayout> layouts =
            planner.layouts(
                IntStream.range(0, tried)
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(abrupt::get)
                    .collect(Collectors.toSet()));
        double harm = layouts.stream().mapToDouble(planner::harm).sum();
        if (harm < least) {
          least = harm;
          best = layouts;
        }
      }
      if (least == 0) {
        break;
      }
    }
    return best;
  }

  /** One pager out of reach counts for more than any number of false alerts. */
  private double harm(StageLayout layout) {
    StageSystem stage = StageModel.build(versions, layout);
    int falseAlerts = checks.strayAlerts(stage).size();
    return checks.missedPagers(stage).stream().mapToInt(this::count).sum() * 1e9 + falseAlerts;
  }

  private int count(StageSystem.MissedPager missed) {
    return WholeSystem.countOf((Pager) missed.pager().pair().latest().source());
  }

  /** Every pager in both states, which shows all that could clash. */
  private StageSystem allAtOnce(
      Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> encoders) {
    Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> all = new HashMap<>(encoders);
    versions
        .encoders()
        .forEach(
            pair ->
                all.putIfAbsent(
                    pair,
                    pair.now().isPresent()
                        ? StageLayout.EncoderState.NEW
                        : StageLayout.EncoderState.OLD));
    return StageModel.build(versions, new StageLayout(pager -> true, pager -> false, all, paths));
  }

  /** Settings that need another unit, or an order to the factory, are no use for a few days. */
  private boolean hasInterimSettings(VersionPair<ConfiguredEncoder> pair) {
    StageSystem trial = allAtOnce(Map.of(pair, StageLayout.EncoderState.INTERIM));
    ConfiguredEncoder encoder = trial.encoder(pair).orElseThrow();
    EncoderConfiguration configuration = encoder.configuration();
    return configuration.findings().stream().noneMatch(Finding::isError)
        && encoder.declaration().getPages().stream()
            .filter(Callee.class::isInstance)
            .flatMap(paged -> trial.resolved().targetOf(paged).stream())
            .allMatch(target -> encoder.keysFor(target).isPresent())
        && pair.versions()
            .anyMatch(unit -> unit.configuration().builtAs().equals(configuration.builtAs()));
  }

  /** The order, with {@code setFirst} as the abrupt encoders that do not wait for their pagers. */
  private PrecedenceGraph graph(Set<VersionPair<ConfiguredEncoder>> setFirst) {
    var graph = new PrecedenceGraph();
    versions.visits().keySet().forEach(graph::add);
    strays.forEach(stray -> separate(graph, stray));
    for (EncoderNeeds need : needs) {
      if (interim.contains(need)) {
        continue;
      }
      VersionPair<ConfiguredEncoder> encoder = need.encoder();
      Set<Object> circle = abrupt.getOrDefault(encoder, Set.of());
      boolean first = setFirst.contains(encoder);
      graph.add(encoder);
      need.before().stream()
          .filter(pager -> !(first && circle.contains(pager)))
          .forEach(pager -> graph.order(pager, encoder, 1));
      need.after().stream()
          .filter(pager -> first || !circle.contains(pager))
          .forEach(pager -> graph.order(encoder, pager, 0));
      needs.stream()
          .filter(need::takesOverFrom)
          .forEach(other -> graph.order(encoder, other.encoder(), 0));
    }
    return graph;
  }

  /** An old code is off the air, and out of every pager, before a code that clashes is in use. */
  private void separate(PrecedenceGraph graph, StageSystem.StrayAlert stray) {
    List<StageSystem.TargetOrigin> holders =
        stray.paged().pagers().stream()
            .flatMap(pager -> allAtOnce.originOf(pager.getName()).stream())
            .toList();
    StageSystem.TargetOrigin woken = stray.pager();
    if (versions.visits().containsKey(woken.pair())
        && holders.stream()
            .allMatch(
                holder ->
                    holder.version() != woken.version()
                        && versions.visits().containsKey(holder.pair()))) {
      for (StageSystem.TargetOrigin holder : holders) {
        if (woken.version() == SystemVersion.NEW) {
          graph.order(holder.pair(), woken.pair(), 1);
        } else {
          graph.order(woken.pair(), holder.pair(), 1);
        }
      }
    }
  }

  private List<StageLayout> layouts(Set<VersionPair<ConfiguredEncoder>> setFirst) {
    PrecedenceGraph graph = graph(setFirst);
    Map<Object, Integer> stages = graph.stages();
    Set<Object> awaited = graph.leadingTo(versions.visits().keySet());
    Function<Object, Integer> stageOf = job -> stages.getOrDefault(job, 0);
    List<StageLayout> layouts = new ArrayList<>();
    for (int stage :
        versions.visits().keySet().stream()
            .map(stageOf)
            .collect(Collectors.toCollection(TreeSet::new))) {
      Predicate<VersionPair<PagingTarget>> started = pager -> stageOf.apply(pager) <= stage;
      Predicate<VersionPair<PagingTarget>> finished = pager -> stageOf.apply(pager) < stage;
      Map<VersionPair<ConfiguredEncoder>, StageLayout.EncoderState> encoders = new HashMap<>();
      for (VersionPair<ConfiguredEncoder> encoder : versions.encoders()) {
        // One that no pager waits for is set at the end.
        boolean isSet =
            encoder.old().isEmpty() || awaited.contains(encoder) && stageOf.apply(encoder) <= stage;
        encoders.put(encoder, isSet ? StageLayout.EncoderState.NEW : StageLayout.EncoderState.OLD);
      }
      for (EncoderNeeds need : interim) {
        encoders.put(
            need.encoder(),
            need.after().stream().noneMatch(started)
                ? StageLayout.EncoderState.OLD
                : need.before().stream().allMatch(finished)
                    ? StageLayout.EncoderState.NEW
                    : StageLayout.EncoderState.INTERIM);
      }
      layouts.add(new StageLayout(started, finished, encoders, paths));
    }
    return layouts;
  }
}
