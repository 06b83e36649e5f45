package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.sheet.SheetEdition;

/** Saves the sheet as PDF, or as HTML where the file's name ends that way. */
public final class ExportSheetHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        parsed ->
            CommandReport.confirmIfErrors(
                parsed,
                "Export",
                () ->
                    request
                        .path(
                            () ->
                                FileDialogs.toSave(
                                    "Export the Sheet",
                                    FileDialogs.stem()
                                        + SheetEdition.chosen().kind().suffix()
                                        + ".pdf",
                                    FileDialogs.FileFilter.of("PDF or HTML", "pdf", "html")))
                        .ifPresent(file -> export(parsed, file))));
  }

  private static void export(ParsedSystem parsed, Path file) {
    SheetEdition edition = SheetEdition.chosen();
    edition.requireAvailable(parsed);
    OverwriteGuard.refuse(file, TextAnalyser.filesOf(parsed));
    CommandJobs.run(
        "Exporting the sheet",
        monitor -> {
          SubMonitor steps = SubMonitor.convert(monitor, 10);
          IProgressMonitor layout = steps.split(9);
          FileContent sheet =
              file.toString().matches("(?is).*\\.html?")
                  ? out -> FileContent.of(edition.html(parsed)).writeTo(out)
                  : out -> out.write(edition.pdf(parsed, layout));
          CommandJobs.write(Map.of(file, sheet), steps.split(1));
          return file;
        },
        written -> CommandReport.written("Export the Sheet", written).open());
  }
}
