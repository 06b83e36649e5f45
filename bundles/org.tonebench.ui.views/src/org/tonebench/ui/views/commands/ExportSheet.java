package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.Map;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Source;
import org.tonebench.signal.io.Content;
import org.tonebench.signal.io.Overwriting;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Report;
import org.tonebench.ui.views.parts.SystemCommand;
import org.tonebench.ui.views.parts.Tasks;
import org.tonebench.ui.views.sheet.Edition;

/** Saves the sheet as PDF, or as HTML where the file's name ends that way. */
public final class ExportSheet extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        source ->
            Report.ifSound(
                source,
                "Export",
                () ->
                    request
                        .path(
                            () ->
                                Paths.toSave(
                                    "Export the Sheet",
                                    Paths.stem() + ".pdf",
                                    Paths.Kind.of("PDF or HTML", "pdf", "html")))
                        .ifPresent(file -> export(source, file))));
  }

  private static void export(Source source, Path file) {
    Edition edition = Edition.chosen();
    Overwriting.refuse(file, Analyser.filesOf(source));
    Content sheet =
        file.toString().matches("(?is).*\\.html?")
            ? out -> Content.of(edition.html(source.network())).writeTo(out)
            : out -> out.write(edition.pdf(source.network()));
    Tasks.run(
        "Exporting the sheet",
        monitor -> {
          Tasks.write(Map.of(file, sheet), monitor);
          return file;
        },
        written -> Report.written("Export the Sheet", written).open());
  }
}
