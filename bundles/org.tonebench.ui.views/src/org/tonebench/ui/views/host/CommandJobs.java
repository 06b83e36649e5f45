package org.tonebench.ui.views.host;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileContent;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.ui.UserNotices;

/** Runs a command's work as a job that shows progress and can be cancelled. */
public final class CommandJobs {
  private CommandJobs() {}

  /**
   * The result goes to the UI thread, unless the job was cancelled; a refusal becomes a message.
   */
  public static <T> void run(String title, Function<IProgressMonitor, T> work, Consumer<T> then) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    Job job =
        LatestOnlyWorker.job(
            title,
            monitor -> {
              try {
                T result = work.apply(monitor);
                LatestOnlyWorker.stopIfCancelled(monitor);
                if (!display.isDisposed()) {
                  display.asyncExec(() -> refusing(() -> then.accept(result)));
                }
              } catch (Refusal refusal) {
                UserNotices.refuse(refusal.reason());
              }
            });
    job.setUser(true);
    job.schedule();
  }

  /** Runs an action on this thread, and shows any {@code Refusal} in a dialog. */
  public static void refusing(Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      UserNotices.refuse(refusal.reason());
    }
  }

  /** Writes all the files, or none where the user cancels before the last is made. */
  public static void write(Map<Path, FileContent> files, IProgressMonitor monitor) {
    var steps = SubMonitor.convert(monitor, files.size());
    Map<Path, FileContent> watched = new LinkedHashMap<>();
    files.forEach(
        (file, content) ->
            watched.put(
                file,
                out -> {
                  steps.subTask(String.valueOf(file.getFileName()));
                  content.writeTo(out);
                  steps.worked(1);
                  LatestOnlyWorker.stopIfCancelled(monitor);
                }));
    WholeFiles.write(watched);
  }
}
