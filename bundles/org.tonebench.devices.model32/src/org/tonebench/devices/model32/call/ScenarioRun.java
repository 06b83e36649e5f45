package org.tonebench.devices.model32.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.devices.model32.memory.Model32Hardware;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.model.model32.ExpectedAlerts;
import org.tonebench.model.model32.ExpectedEvent;
import org.tonebench.model.model32.Scenario;
import org.tonebench.model.model32.ScenarioStep;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Pager;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.air.Transmission;

/**
 * Plays one scenario on a freshly programmed terminal, and holds what happened against what it
 * expects.
 */
public final class ScenarioRun {
  /** How far from an expected time an event may lie. */
  private static final Duration LEEWAY = Duration.ofMillis(250);

  private final Scenario scenario;
  private final Function<Transmission, List<String>> whoAlerts;
  private final CallSimulation simulation;

  /** For each written step, how many of the simulation's steps there are up to its end. */
  private final List<Integer> ends = new ArrayList<>();

  private ScenarioRun(
      Scenario scenario, Model32Hardware hardware, Function<Transmission, List<String>> whoAlerts) {
    this.scenario = scenario;
    this.whoAlerts = whoAlerts;
    List<CallStep> steps = new ArrayList<>();
    for (ScenarioStep step : scenario.getSteps()) {
      steps.addAll(ScenarioSteps.of(step, hardware));
      ends.add(steps.size());
    }
    simulation = new CallSimulation(steps, false);
  }

  public static ScenarioResult of(
      Scenario scenario,
      TerminalMemory memory,
      Model32Hardware hardware,
      Function<Transmission, List<String>> whoAlerts) {
    List<String> faults = new ArrayList<>();
    ScenarioSteps.check(scenario, hardware, (place, message) -> faults.add(message));
    if (!faults.isEmpty()) {
      return new ScenarioResult(
          scenario.getTitle(), scenario, List.of(), faults.stream().findFirst());
    }
    var run = new ScenarioRun(scenario, hardware, whoAlerts);
    run.simulation.play(new RunningTerminal(run.simulation, memory.copy(), hardware)::run);
    Optional<String> failure =
        IntStream.range(0, run.ends.size())
            .mapToObj(at -> run.failureOf(at).map(text -> "step " + (at + 1) + ": " + text))
            .flatMap(Optional::stream)
            .findFirst();
    return new ScenarioResult(
        scenario.getTitle(), scenario, List.copyOf(run.simulation.timeline()), failure);
  }

  private Optional<String> failureOf(int at) {
    ScenarioStep step = scenario.getSteps().get(at);
    if (step instanceof ExpectedEvent expected) {
      return expected.isAbsent() ? unwanted(expected, at) : wanted(expected, at);
    }
    if (step instanceof ExpectedAlerts expected) {
      return alerts(expected, at);
    }
    return Optional.of("the terminal never asked for these keys")
        .filter(any -> simulation.stepsTaken() < ends.get(at));
  }

  private Optional<String> wanted(ExpectedEvent expected, int at) {
    Optional<TerminalEvent> came = matched(at).map(simulation.events()::get);
    if (came.isEmpty()) {
      return Optional.of("expected " + words(expected) + ", which did not come");
    }
    Duration took =
        came.get()
            .time()
            .minus(
                before(at)
                    .map(index -> simulation.events().get(index).time())
                    .orElse(Duration.ZERO));
    String happened = ", but it came after " + seconds(took);
    if (expected.getAfter() != null
        && took.minus(expected.getAfter()).abs().compareTo(LEEWAY) > 0) {
      return Optional.of(
          "expected "
              + words(expected)
              + " after "
              + Durations.text(expected.getAfter())
              + happened);
    }
    return Optional.ofNullable(expected.getWithin())
        .filter(limit -> took.compareTo(limit) > 0)
        .map(
            limit -> "expected " + words(expected) + " within " + Durations.text(limit) + happened);
  }

  private Optional<String> unwanted(ExpectedEvent expected, int at) {
    return between(at).stream()
        .filter(ScenarioSteps.test(expected))
        .findFirst()
        .map(
            event ->
                "expected no " + words(expected) + ", but one came at " + seconds(event.time()));
  }

  private Optional<String> alerts(ExpectedAlerts expected, int at) {
    Set<String> wanted =
        expected.getAlerts().stream()
            .filter(WholeSystem::isLinked)
            .map(Pager::getName)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<TerminalEvent> pages =
        expected.getAlerts().isEmpty()
            ? between(at)
            : matched(at).map(simulation.events()::get).stream().toList();
    Set<String> woke =
        pages.stream()
            .flatMap(event -> event.sent().stream())
            .flatMap(sent -> whoAlerts.apply(sent).stream())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return Optional.of(
            "expected "
                + names(wanted)
                + " to alert, but "
                + (pages.isEmpty() ? "no page was sent" : names(woke) + " did"))
        .filter(any -> !woke.equals(wanted));
  }

  /** The index of the event that a written step waited for. */
  private Optional<Integer> matched(int at) {
    return ends.get(at).equals(at == 0 ? 0 : ends.get(at - 1))
        ? Optional.empty()
        : simulation.awaitedBy(ends.get(at) - 1);
  }

  private Optional<Integer> before(int at) {
    return IntStream.range(0, at)
        .mapToObj(this::matched)
        .flatMap(Optional::stream)
        .reduce((one, later) -> later);
  }

  /** The events between those that were expected before and after a step. */
  private List<TerminalEvent> between(int at) {
    int to =
        IntStream.range(at, ends.size())
            .mapToObj(this::matched)
            .flatMap(Optional::stream)
            .findFirst()
            .orElse(simulation.events().size());
    return simulation.events().subList(before(at).orElse(-1) + 1, to);
  }

  private static String words(ExpectedEvent expected) {
    return expected.getEvent().getLiteral()
        + (expected.getDetail() == null ? "" : " " + SourceSyntax.quoted(expected.getDetail()));
  }

  private static String names(Set<String> pagers) {
    return pagers.isEmpty() ? "nobody" : EnglishText.and(pagers);
  }

  private static String seconds(Duration time) {
    return Decimals.text(Durations.seconds(time), 1, 2) + " s";
  }
}
