package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.change.Comparison;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.ChangeFiles;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Report;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.SystemCommand;
import org.tonebench.ui.views.parts.Tasks;

/** Shows what has changed since another version, and writes the least that an installer must do. */
public final class Compare extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        now ->
            request
                .path(() -> Paths.toOpen("Compare with the Installed Version", Paths.Kind.SYSTEM))
                .ifPresent(
                    old ->
                        Tasks.run(
                            "Comparing",
                            monitor ->
                                Comparison.between(
                                    Analyser.language().read(old).network(), now.network()),
                            comparison -> report(old, now, comparison))));
  }

  private static void report(Path old, Source now, Comparison comparison) {
    Network network = now.network();
    Map<String, EObject> targets = new HashMap<>();
    Map<String, EObject> encoders = new HashMap<>();
    network.targets().forEach(target -> targets.put(target.name(), target.source()));
    network.units().forEach(unit -> encoders.put(unit.name(), unit.encoder()));
    List<Row> rows = new ArrayList<>();
    comparison
        .affected()
        .forEach(
            target ->
                add(
                    rows,
                    target.kind().word() + " " + target.name(),
                    target.fate(),
                    target.details(),
                    targets.get(target.name())));
    comparison
        .encoders()
        .forEach(
            rework ->
                add(
                    rows,
                    "encoder " + rework.encoder(),
                    rework.fate(),
                    rework.changes().summary(),
                    encoders.get(rework.encoder())));
    List<String> lines = comparison.lines();
    var report =
        new Report(
                "Compare",
                true,
                "From "
                    + old.getFileName()
                    + " to the text in the editor: "
                    + lines.get(lines.size() - 1))
            .table(List.of("What", "Change", "Details"), rows);
    if (comparison.encoders().stream().anyMatch(rework -> !rework.changes().files().isEmpty())) {
      report.button(
          "&Write the Changes…",
          () -> {
            Report.requireUnchanged(now);
            Report.ifSound(
                now,
                "Write",
                () ->
                    Paths.folder("Write the Changes into a Folder", Paths.here())
                        .ifPresent(folder -> write(comparison, network, folder)));
          });
    }
    report.open();
  }

  private static void write(Comparison comparison, Network now, Path folder) {
    Tasks.run(
        "Writing the changes",
        monitor -> Generate.written("Compare", folder, ChangeFiles.write(comparison, now, folder)),
        Report::open);
  }

  private static void add(
      List<Row> rows,
      String what,
      Comparison.Fate fate,
      List<String> details,
      @Nullable EObject written) {
    Runnable select = () -> Optional.ofNullable(written).ifPresent(CurrentSystem.get()::select);
    rows.add(Row.of(what, fate.word(), details.isEmpty() ? "" : details.get(0)).onClick(select));
    details.stream().skip(1).forEach(detail -> rows.add(Row.of("", "", detail).onClick(select)));
  }
}
