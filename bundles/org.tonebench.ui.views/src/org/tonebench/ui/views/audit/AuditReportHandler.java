package org.tonebench.ui.views.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.AuditReport;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.sheet.SheetEdition;

/** Saves the acceptance test, filled in from the audit that the Audit view shows. */
public final class AuditReportHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    AuditedRecording audited =
        WorkbenchCommands.show("audit", AuditView.class)
            .finished()
            .orElseThrow(
                () -> new Refusal("there is no report until a recording has been audited"));
    CommandReport.requireUnchanged(audited.parsed());
    request
        .path(
            () ->
                FileDialogs.toSave(
                    "Save the Report",
                    FileDialogs.stem(audited.file()) + "-report.pdf",
                    FileDialogs.FileFilter.of("PDF", "pdf")))
        .ifPresent(file -> save(audited, file));
  }

  private static void save(AuditedRecording audited, Path file) {
    List<Path> inputs = new ArrayList<>(TextAnalyser.filesOf(audited.parsed()));
    inputs.add(audited.file());
    OverwriteGuard.refuseForMedia(file, inputs);
    PaperSize paper = SheetEdition.chosen().paper();
    var report =
        new AuditReport(
            audited.result(), audited.journal().map(StationJournal::check), audited.name());
    CommandJobs.run(
        "Writing the report",
        monitor -> {
          CommandJobs.write(Map.of(file, out -> out.write(report.pdf(paper))), monitor);
          return file;
        },
        written -> CommandReport.written("Save the Report", written).open());
  }
}
