package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.run.GeneratedFiles;
import org.tonebench.generator.run.LeftoverFiles;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.LatestOnlyWorker;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.sheet.SheetEdition;
import org.tonebench.ui.views.widgets.TableRow;

/** Writes switch charts, scripts, the sheet and the runtime encoder into a folder. */
public final class GenerateHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        parsed ->
            CommandReport.confirmIfErrors(
                parsed,
                "Generate",
                () ->
                    request
                        .path(
                            () -> FileDialogs.folder("Generate into a Folder", FileDialogs.here()))
                        .ifPresent(folder -> generate(parsed, folder))));
  }

  private static void generate(ParsedSystem parsed, Path folder) {
    CommandJobs.run(
        "Generating",
        monitor -> {
          Map<String, FileContent> files =
              new GeneratedFiles(
                      parsed.resolved(),
                      SheetEdition.chosen().paper(),
                      (done, total) -> LatestOnlyWorker.stopIfCancelled(monitor))
                  .files();
          Map<Path, FileContent> placed = new LinkedHashMap<>();
          files.forEach((name, content) -> placed.put(folder.resolve(name), content));
          CommandJobs.write(placed, monitor);
          return written("Generate", folder, placed.keySet());
        },
        CommandReport::open);
  }

  /** Lists the files, and warns of settings that an earlier run left beside them. */
  static CommandReport written(String title, Path folder, Collection<Path> files) {
    Optional<String> left = LeftoverFiles.warning(folder, files);
    return new CommandReport(
            title,
            left.isEmpty(),
            "Wrote "
                + EnglishText.count(files.size(), "file")
                + " in "
                + folder
                + "."
                + left.map(warning -> "\n" + UserNotices.sentence(warning)).orElse(""))
        .table(
            List.of("File"),
            files.stream().map(file -> TableRow.of(folder.relativize(file).toString())).toList())
        .opening("&Open Folder", folder);
  }
}
