package org.tonebench.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.tonebench.dsl.load.Source;

/**
 * Analyses an editor's text off the UI thread, and hands over only the result of the latest text.
 */
final class Reconciler {
  private final Display display = Display.getCurrent();
  private final Supplier<Supplier<Source>> snapshot;
  private final Consumer<Source> receiver;
  private boolean wanted;
  private boolean running;
  private boolean disposed;

  /**
   * Makes one for an editor.
   *
   * @param snapshot copies the text, and returns the work to do on the copy
   */
  Reconciler(Supplier<Supplier<Source>> snapshot, Consumer<Source> receiver) {
    this.snapshot = snapshot;
    this.receiver = receiver;
  }

  /** Asks for a new analysis. Keys typed while one runs are taken together by the next. */
  void schedule() {
    if (!wanted) {
      wanted = true;
      display.asyncExec(this::start);
    }
  }

  boolean isIdle() {
    return !wanted && !running;
  }

  void dispose() {
    disposed = true;
  }

  private void start() {
    if (disposed || running || !wanted) {
      return;
    }
    wanted = false;
    running = true;
    Supplier<Source> work = snapshot.get();
    Job job = Job.createSystem("Checking the system", (ICoreRunnable) monitor -> run(work));
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  private void run(Supplier<Source> work) {
    Optional<Source> result = Optional.empty();
    try {
      result = Optional.of(work.get());
    } catch (RuntimeException e) {
      // A job that fails would open a dialog at every key.
      ILog.get().error("The system could not be checked.", e);
    } finally {
      Optional<Source> done = result;
      if (!display.isDisposed()) {
        display.asyncExec(() -> finish(done));
      }
    }
  }

  private void finish(Optional<Source> result) {
    running = false;
    if (wanted) {
      start();
    } else if (!disposed) {
      result.ifPresent(receiver);
    }
  }
}
