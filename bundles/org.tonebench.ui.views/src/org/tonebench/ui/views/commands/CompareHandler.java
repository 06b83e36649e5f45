package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.change.SystemComparison;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.analysis.cutover.CutOverStage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.run.ChangeFiles;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.sheet.InstalledVersion;
import org.tonebench.ui.views.sheet.SheetEdition;
import org.tonebench.ui.views.widgets.TableRow;

/** Shows what has changed since another version, and writes the least that an installer must do. */
public final class CompareHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        now -> request.path(InstalledVersion::ask).ifPresent(old -> compare(old, now)));
  }

  private static void compare(Path old, ParsedSystem now) {
    CommandJobs.run(
        "Comparing",
        monitor -> {
          InstalledVersion installed = InstalledVersion.read(old, now);
          return Map.entry(installed, CutOver.between(installed.resolved(), now.resolved()));
        },
        compared -> report(compared.getKey(), now, compared.getValue()));
  }

  private static void report(InstalledVersion old, ParsedSystem now, CutOver cutOver) {
    SystemComparison comparison = cutOver.comparison();
    ResolvedSystem resolved = now.resolved();
    Map<String, EObject> targets = new HashMap<>();
    Map<String, EObject> encoders = new HashMap<>();
    resolved.targets().forEach(target -> targets.put(target.name(), target.source()));
    resolved
        .encoders()
        .forEach(configured -> encoders.put(configured.name(), configured.declaration()));
    List<TableRow> rows = new ArrayList<>();
    comparison
        .affected()
        .forEach(
            target ->
                add(
                    rows,
                    target.kind().word() + " " + target.name(),
                    target.changeKind(),
                    target.details(),
                    targets.get(target.name())));
    comparison
        .encoders()
        .forEach(
            rework ->
                add(
                    rows,
                    "encoder " + rework.encoder(),
                    rework.changeKind(),
                    rework.changes().summary(),
                    encoders.get(rework.encoder())));
    for (CutOverStage stage : cutOver.stages()) {
      rows.add(
          TableRow.of(
              "stage " + stage.number(), stage.isSafe() ? "safe" : "not safe", stage.title()));
      CutOver.details(stage).forEach(detail -> rows.add(TableRow.of("", "", detail)));
    }
    List<String> lines = comparison.lines();
    var report =
        new CommandReport(
                "Compare",
                cutOver.isSafe(),
                "From "
                    + old.title()
                    + " to the text in the editor: "
                    + lines.get(lines.size() - 1)
                    + (cutOver.stages().isEmpty() ? "" : " " + cutOver.verdict()))
            .table(List.of("What", "Change", "Details"), rows);
    if (!comparison.isEmpty() || !cutOver.stages().isEmpty()) {
      report.button("&Show the Work Order", old::showWorkOrder);
      report.button(
          "&Write the Changes…",
          () -> {
            CommandReport.requireUnchanged(now);
            CommandReport.confirmIfErrors(
                now,
                "Write",
                () ->
                    FileDialogs.folder("Write the Changes into a Folder", FileDialogs.here())
                        .ifPresent(folder -> write(cutOver, folder)));
          });
    }
    report.open();
  }

  private static void write(CutOver cutOver, Path folder) {
    CommandJobs.run(
        "Writing the changes",
        monitor ->
            GenerateHandler.written(
                "Compare",
                folder,
                ChangeFiles.write(cutOver, SheetEdition.chosen().paper(), folder)),
        CommandReport::open);
  }

  private static void add(
      List<TableRow> rows,
      String what,
      SystemComparison.ChangeKind changeKind,
      List<String> details,
      @Nullable EObject written) {
    Runnable select = () -> Optional.ofNullable(written).ifPresent(CurrentSystem.get()::select);
    rows.add(
        TableRow.of(what, changeKind.word(), details.isEmpty() ? "" : details.get(0))
            .onClick(select));
    details.stream()
        .skip(1)
        .forEach(detail -> rows.add(TableRow.of("", "", detail).onClick(select)));
  }
}
