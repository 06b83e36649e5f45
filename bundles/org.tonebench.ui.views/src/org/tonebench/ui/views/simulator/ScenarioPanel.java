package org.tonebench.ui.views.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The timelines of the system's scripted calls. */
final class ScenarioPanel {
  private final DropDown scenario;
  private final CLabel verdict;
  private final TimelineTable timelineTable;
  private List<ScenarioResult> results = List.of();

  ScenarioPanel(Composite parent) {
    Composite bar = WidgetLayouts.bar(parent, 1);
    scenario =
        new DropDown(
            bar,
            "The scenario whose timeline is shown",
            () ->
                chosen()
                    .ifPresent(
                        result -> {
                          update();
                          CurrentSystem.get().select(result.source());
                        }));
    WidgetLayouts.stretch(scenario.control());
    verdict = WidgetLayouts.caption(bar);
    timelineTable = new TimelineTable(parent);
    WidgetLayouts.fill(timelineTable.control());
  }

  /** Runs each on an emulator of its encoder, as {@code verify} does. */
  static List<ScenarioResult> run(ResolvedSystem resolved, IProgressMonitor monitor) {
    List<DeviceStatement> statements = resolved.system().all(PagingSystem::getStatements);
    List<ScenarioResult> results = new ArrayList<>();
    for (ConfiguredEncoder configured : resolved.encoders()) {
      List<DeviceStatement> own =
          statements.stream()
              .filter(statement -> statement.getEncoder() == configured.declaration())
              .toList();
      try {
        results.addAll(
            own.isEmpty()
                ? List.of()
                : configured
                    .configuration()
                    .device()
                    .trials(
                        own,
                        DeviceFiles.ofText(configured.configuration().files()),
                        output -> {
                          LatestOnlyWorker.stopIfCancelled(monitor);
                          return resolved
                              .pagerPopulation()
                              .alertedByAudio(
                                  configured.channel(),
                                  ChannelGuards.keyed(configured.channel(), output));
                        }));
      } catch (Refusal refusal) {
        results.add(
            new ScenarioResult(
                configured.name(),
                configured.declaration(),
                List.of(),
                Optional.of(refusal.reason())));
      }
    }
    return results;
  }

  void show(List<ScenarioResult> all) {
    results = all;
    update();
  }

  private void update() {
    Optional<ScenarioResult> chosen = chosen();
    scenario.show(results.stream().map(this::entry).toList(), chosen.map(this::entry).orElse(""));
    long failing = results.stream().filter(result -> result.failure().isPresent()).count();
    WidgetLayouts.say(
        verdict,
        chosen
            .map(
                result ->
                    result
                        .failure()
                        .map(why -> "Fails: " + why)
                        .orElse(
                            "Passes."
                                + (failing == 0
                                    ? ""
                                    : " " + failing + " of " + results.size() + " fail.")))
            .orElse("This system has no scenario."));
    timelineTable.show(
        chosen.map(ScenarioResult::timeline).orElse(List.of()),
        () -> chosen.ifPresent(result -> CurrentSystem.get().select(result.source())));
  }

  private Optional<ScenarioResult> chosen() {
    return DropDown.pick(results, this::entry, scenario.wanted());
  }

  private String entry(ScenarioResult result) {
    return results.indexOf(result) + 1 + ". " + result.title();
  }
}
