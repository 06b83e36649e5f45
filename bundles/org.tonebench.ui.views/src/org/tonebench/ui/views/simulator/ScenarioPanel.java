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
  private final TimelineTable moments;
  private List<ScenarioResult> trials = List.of();

  ScenarioPanel(Composite parent) {
    Composite bar = WidgetLayouts.bar(parent, 1);
    scenario =
        new DropDown(
            bar,
            "The scenario whose timeline is shown",
            () ->
                chosen()
                    .ifPresent(
                        trial -> {
                          update();
                          CurrentSystem.get().select(trial.source());
                        }));
    WidgetLayouts.stretch(scenario.control());
    verdict = WidgetLayouts.caption(bar);
    moments = new TimelineTable(parent);
    WidgetLayouts.fill(moments.control());
  }

  /** Runs each on an emulator of its encoder, as {@code verify} does. */
  static List<ScenarioResult> run(ResolvedSystem resolved, IProgressMonitor monitor) {
    List<DeviceStatement> statements = resolved.system().all(PagingSystem::getStatements);
    List<ScenarioResult> trials = new ArrayList<>();
    for (ConfiguredEncoder unit : resolved.encoders()) {
      List<DeviceStatement> own =
          statements.stream()
              .filter(statement -> statement.getEncoder() == unit.encoder())
              .toList();
      try {
        trials.addAll(
            own.isEmpty()
                ? List.of()
                : unit.configuration()
                    .device()
                    .trials(
                        own,
                        DeviceFiles.ofText(unit.configuration().files()),
                        output -> {
                          LatestOnlyWorker.stopIfCancelled(monitor);
                          return resolved
                              .pagerPopulation()
                              .alertedByAudio(
                                  unit.channel(), ChannelGuards.keyed(unit.channel(), output));
                        }));
      } catch (Refusal refusal) {
        trials.add(
            new ScenarioResult(
                unit.name(), unit.encoder(), List.of(), Optional.of(refusal.reason())));
      }
    }
    return trials;
  }

  void show(List<ScenarioResult> all) {
    trials = all;
    update();
  }

  private void update() {
    Optional<ScenarioResult> chosen = chosen();
    scenario.show(trials.stream().map(this::entry).toList(), chosen.map(this::entry).orElse(""));
    long failing = trials.stream().filter(trial -> trial.failure().isPresent()).count();
    WidgetLayouts.say(
        verdict,
        chosen
            .map(
                trial ->
                    trial
                        .failure()
                        .map(why -> "Fails: " + why)
                        .orElse(
                            "Passes."
                                + (failing == 0
                                    ? ""
                                    : " " + failing + " of " + trials.size() + " fail.")))
            .orElse("This system has no scenario."));
    moments.show(
        chosen.map(ScenarioResult::timeline).orElse(List.of()),
        () -> chosen.ifPresent(trial -> CurrentSystem.get().select(trial.source())));
  }

  private Optional<ScenarioResult> chosen() {
    return DropDown.pick(trials, this::entry, scenario.wanted());
  }

  private String entry(ScenarioResult trial) {
    return trials.indexOf(trial) + 1 + ". " + trial.title();
  }
}
