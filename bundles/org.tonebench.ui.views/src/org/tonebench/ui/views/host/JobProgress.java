package org.tonebench.ui.views.host;

import org.eclipse.core.runtime.IProgressMonitor;

/** Moves a job's progress bar from any thread, and stops the work once the user cancels. */
public final class JobProgress {
  private static final int ALL = 1000;
  private final IProgressMonitor monitor;
  private int done;

  public JobProgress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    monitor.beginTask(task, ALL);
  }

  /** The share of the work that is done, from 0 to 1. */
  public synchronized void reached(double share) {
    LatestOnlyWorker.stopIfCancelled(monitor);
    int now = (int) (share * ALL);
    if (now > done) {
      monitor.worked(now - done);
      done = now;
    }
  }
}
