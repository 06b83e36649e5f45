package org.tonebench.ui.views.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.analysis.proof.ProofResult;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.run.FileVerification;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.CommandReport;
import org.tonebench.ui.views.host.FileDialogs;
import org.tonebench.ui.views.host.JobProgress;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.widgets.TableRow;

/**
 * Proves the system: on newly generated files, or with the parameter {@code against} on those in a
 * folder.
 */
public final class VerifyHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    request.withSystem(
        parsed -> {
          if (request.parameter("against").isEmpty()) {
            verify(parsed, progress -> FileVerification.ofGenerated(parsed.resolved(), progress));
          } else {
            request
                .path(() -> FileDialogs.folder("Verify the Files in a Folder", FileDialogs.here()))
                .ifPresent(
                    folder ->
                        verify(
                            parsed,
                            progress ->
                                FileVerification.against(parsed.resolved(), folder, progress)));
          }
        });
  }

  private static void verify(ParsedSystem parsed, Function<ProgressListener, ProofResult> proof) {
    CommandJobs.run(
        "Verifying",
        monitor -> {
          var steps =
              new JobProgress(monitor, "Dialling every pager through the emulated encoders");
          return proof.apply((done, total) -> steps.reached((double) done / total));
        },
        proofResult -> report(parsed, proofResult));
  }

  private static void report(ParsedSystem parsed, ProofResult proofResult) {
    List<TableRow> errors = CommandReport.errorsOf(parsed);
    List<TableRow> rows = new ArrayList<>(errors);
    proofResult
        .failures()
        .forEach(
            failure ->
                rows.add(
                    TableRow.of(failure.subject(), failure.message())
                        .onClick(() -> CurrentSystem.get().select(failure.source()))));
    proofResult
        .notDialled()
        .forEach(
            name ->
                rows.add(
                    TableRow.of(name, "not proved, because no encoder reaches it")
                        .onClick(
                            () ->
                                CurrentSystem.get()
                                    .select(parsed.resolved().target(name).source()))));
    proofResult.warning().ifPresent(warning -> rows.add(TableRow.of("Warning", warning)));
    boolean proved = rows.isEmpty();
    proofResult.notes().forEach(note -> rows.add(TableRow.of("Note", note)));
    String headline = proofResult.summaryWith(errors.size());
    new CommandReport("Verify", proved, headline + ".")
        .table(List.of("Where", "What"), rows)
        .open();
  }
}
