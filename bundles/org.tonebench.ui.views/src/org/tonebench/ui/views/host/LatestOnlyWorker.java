package org.tonebench.ui.views.host;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.tonebench.base.Refusal;

/**
 * Runs work off the UI thread, one task at a time; a newer task cancels and replaces an older one.
 */
public final class LatestOnlyWorker {
  /** The family of all the jobs of views and commands. */
  public static final Object FAMILY = new Object();

  private final Control owner;
  private final Consumer<String> refused;
  private final Job job;
  private final AtomicReference<Consumer<IProgressMonitor>> next =
      new AtomicReference<>(monitor -> {});
  private int serial;

  /** Results and refusals arrive on the UI thread, and never after {@code owner} is gone. */
  public LatestOnlyWorker(String title, Control owner, Consumer<String> refused) {
    this.owner = owner;
    this.refused = refused;
    job = job(title, monitor -> next.getAndSet(idle -> {}).accept(monitor));
    job.setSystem(true);
    job.setPriority(Job.SHORT);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /**
   * A job in {@link #FAMILY}, which ends as cancelled if the work throws either kind of
   * cancellation.
   */
  public static Job job(String title, Consumer<IProgressMonitor> work) {
    return new Job(title) {
      @Override
      @NonNullByDefault({})
      protected IStatus run(IProgressMonitor monitor) {
        try {
          work.accept(monitor);
          return Status.OK_STATUS;
        } catch (OperationCanceledException | CancellationException stopped) {
          return Status.CANCEL_STATUS;
        }
      }

      @Override
      public boolean belongsTo(@Nullable Object family) {
        return family == FAMILY;
      }
    };
  }

  public static void stopIfCancelled(IProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
  }

  public <T> void run(Function<IProgressMonitor, T> work, Consumer<T> then) {
    cancel();
    int mine = serial;
    Display display = owner.getDisplay();
    Consumer<Runnable> deliver =
        result -> {
          if (!display.isDisposed()) {
            display.asyncExec(
                () -> {
                  if (mine == serial && !owner.isDisposed()) {
                    result.run();
                  }
                });
          }
        };
    next.set(
        monitor -> {
          try {
            T result = work.apply(monitor);
            deliver.accept(() -> then.accept(result));
          } catch (Refusal refusal) {
            deliver.accept(() -> refused.accept(refusal.reason()));
          }
        });
    job.schedule();
  }

  public void cancel() {
    serial++;
    job.cancel();
  }
}
