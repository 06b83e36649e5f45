package org.tonebench.ui.views.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.DeviceFiles;
import org.tonebench.devices.Trial;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.DeviceStatement;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Latest;
import org.tonebench.ui.views.parts.Widgets;

/** The timelines of the system's scripted calls. */
final class Scenarios {
  private final Choice scenario;
  private final CLabel verdict;
  private final Moments moments;
  private List<Trial> trials = List.of();

  Scenarios(Composite parent) {
    Composite bar = Widgets.bar(parent, 1);
    scenario =
        new Choice(
            bar,
            "The scenario whose timeline is shown",
            () ->
                chosen()
                    .ifPresent(
                        trial -> {
                          update();
                          CurrentSystem.get().select(trial.source());
                        }));
    Widgets.stretch(scenario.control());
    verdict = Widgets.caption(bar);
    moments = new Moments(parent);
    Widgets.fill(moments.control());
  }

  /** Runs each on an emulator of its encoder, as {@code verify} does. */
  static List<Trial> run(Network network, IProgressMonitor monitor) {
    List<DeviceStatement> statements = network.system().all(PagingSystem::getStatements);
    List<Trial> trials = new ArrayList<>();
    for (Unit unit : network.units()) {
      List<DeviceStatement> own =
          statements.stream()
              .filter(statement -> statement.getEncoder() == unit.encoder())
              .toList();
      try {
        trials.addAll(
            own.isEmpty()
                ? List.of()
                : unit.setup()
                    .device()
                    .trials(
                        own,
                        DeviceFiles.ofText(unit.setup().files()),
                        output -> {
                          Latest.stopIfCancelled(monitor);
                          return network
                              .audience()
                              .alertedByAudio(unit.channel(), Guards.keyed(unit.channel(), output));
                        }));
      } catch (Refusal refusal) {
        trials.add(
            new Trial(unit.name(), unit.encoder(), List.of(), Optional.of(refusal.reason())));
      }
    }
    return trials;
  }

  void show(List<Trial> all) {
    trials = all;
    update();
  }

  private void update() {
    Optional<Trial> chosen = chosen();
    scenario.show(trials.stream().map(this::entry).toList(), chosen.map(this::entry).orElse(""));
    long failing = trials.stream().filter(trial -> trial.failure().isPresent()).count();
    Widgets.say(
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
        chosen.map(Trial::timeline).orElse(List.of()),
        () -> chosen.ifPresent(trial -> CurrentSystem.get().select(trial.source())));
  }

  private Optional<Trial> chosen() {
    return Choice.pick(trials, this::entry, scenario.wanted());
  }

  private String entry(Trial trial) {
    return trials.indexOf(trial) + 1 + ". " + trial.title();
  }
}
