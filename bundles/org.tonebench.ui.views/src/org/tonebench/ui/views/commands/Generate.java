package org.tonebench.ui.views.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.Generation;
import org.tonebench.model.text.Words;
import org.tonebench.signal.io.Content;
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
          return files.keySet();
        },
        names ->
            new Report(
                    "Generate",
                    true,
                    "Wrote " + Words.count(names.size(), "file") + " in " + folder + ".")
                .table(List.of("File"), names.stream().map(Row::of).toList())
                .opening("&Open Folder", folder)
                .open());
  }
}
