package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.Generation;
import org.tonebench.generator.run.Leftovers;
import org.tonebench.model.text.Words;
import org.tonebench.signal.io.Content;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Report;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.SystemCommand;
import org.tonebench.ui.views.parts.Tasks;
import org.tonebench.ui.views.sheet.Edition;

/** Writes switch charts, scripts, the sheet and the runtime encoder into a folder. */
public final class Generate extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        source ->
            Report.ifSound(
                source,
                "Generate",
                () ->
                    request
                        .path(() -> Paths.folder("Generate into a Folder", Paths.here()))
                        .ifPresent(folder -> generate(source, folder))));
  }

  private static void generate(Source source, Path folder) {
    Tasks.run(
        "Generating",
        monitor -> {
          Map<String, Content> files =
              new Generation(source.network(), Edition.chosen().paper()).files();
          Map<Path, Content> placed = new LinkedHashMap<>();
          files.forEach((name, content) -> placed.put(folder.resolve(name), content));
          Tasks.write(placed, monitor);
          return written("Generate", folder, placed.keySet());
        },
        Report::open);
  }

  /** Lists the files, and warns of settings that an earlier run left beside them. */
  static Report written(String title, Path folder, Collection<Path> files) {
    Optional<String> left = Leftovers.warning(folder, files);
    return new Report(
            title,
            left.isEmpty(),
            "Wrote "
                + Words.count(files.size(), "file")
                + " in "
                + folder
                + "."
                + left.map(warning -> "\n" + Notices.sentence(warning)).orElse(""))
        .table(
            List.of("File"),
            files.stream().map(file -> Row.of(folder.relativize(file).toString())).toList())
        .opening("&Open Folder", folder);
  }
}
