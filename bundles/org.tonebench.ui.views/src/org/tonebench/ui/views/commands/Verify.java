package org.tonebench.ui.views.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tonebench.analysis.proof.Progress;
import org.tonebench.analysis.proof.Verdict;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.Verification;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.parts.Paths;
import org.tonebench.ui.views.parts.Report;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.Steps;
import org.tonebench.ui.views.parts.SystemCommand;
import org.tonebench.ui.views.parts.Tasks;

/**
 * Proves the system: on newly generated files, or with the parameter {@code against} on those in a
 * folder.
 */
public final class Verify extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        source -> {
          if (request.parameter("against").isEmpty()) {
            verify(source, progress -> Verification.ofGenerated(source.network(), progress));
          } else {
            request
                .path(() -> Paths.folder("Verify the Files in a Folder", Paths.here()))
                .ifPresent(
                    folder ->
                        verify(
                            source,
                            progress -> Verification.against(source.network(), folder, progress)));
          }
        });
  }

  private static void verify(Source source, Function<Progress, Verdict> proof) {
    Tasks.run(
        "Verifying",
        monitor -> {
          var steps = new Steps(monitor, "Dialling every pager through the emulated encoders");
          return proof.apply((done, total) -> steps.reached((double) done / total));
        },
        verdict -> report(source, verdict));
  }

  private static void report(Source source, Verdict verdict) {
    List<Row> errors = Report.errorsOf(source);
    List<Row> rows = new ArrayList<>(errors);
    verdict
        .failures()
        .forEach(
            failure ->
                rows.add(
                    Row.of(failure.subject(), failure.message())
                        .onClick(() -> CurrentSystem.get().select(failure.source()))));
    verdict
        .notDialled()
        .forEach(
            name ->
                rows.add(
                    Row.of(name, "not proved, because no encoder reaches it")
                        .onClick(
                            () ->
                                CurrentSystem.get()
                                    .select(source.network().target(name).source()))));
    boolean proved = rows.isEmpty();
    verdict.notes().forEach(note -> rows.add(Row.of("Note", note)));
    String headline = verdict.summaryWith(errors.size());
    new Report("Verify", proved, headline + ".").table(List.of("Where", "What"), rows).open();
  }
}
