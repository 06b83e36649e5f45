package org.tonebench.ui.tests.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.tonebench.ui.editor.PagingEditor;

/**
 * Not a test: {@code ./benchmark} installs it in the real workbench. It types over the first 8
 * after the word Typed, where a 6 makes a conflict, prints its times as JSON and closes the window.
 */
public final class TypingBenchmark implements IStartup {
  private static final int WARM_UP_KEYS = 30;
  private static final int KEYS = 30;
  private static final int NAP_MILLIS = 10;
  private static final long NANOS_BETWEEN_KEYS = 100_000_000;

  private final Runnable alarm = () -> {};
  private Display display;
  private PagingEditor editor;
  private int offset;
  private boolean conflicting;
  private long lastBeat;
  private long longestPause;

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    display = workbench.getDisplay();
    Job.getJobManager().addJobChangeListener(IJobChangeListener.onDone(job -> wake()));
    display.asyncExec(
        () -> {
          try {
            var page = workbench.getWorkbenchWindows()[0].getActivePage();
            runUntil(() -> page.getActiveEditor() != null);
            editor = (PagingEditor) page.getActiveEditor();
            measure();
          } finally {
            workbench.getWorkbenchWindows()[0].getActivePage().closeAllEditors(false);
            workbench.close();
          }
        });
  }

  private void wake() {
    if (!display.isDisposed()) {
      display.asyncExec(alarm);
    }
  }

  private void measure() {
    String text = editor.document().get();
    offset = text.indexOf('8', text.indexOf("Typed"));
    editor.selectAndReveal(offset, 1);
    settle();
    timeKeys(WARM_UP_KEYS);
    long[] times = timeKeys(KEYS);
    beat();
    longestPause = 0;
    for (int key = 0; key < KEYS; key++) {
      long next = System.nanoTime() + NANOS_BETWEEN_KEYS;
      type();
      runUntil(() -> System.nanoTime() > next);
    }
    settle();
    System.out.printf(
        Locale.ROOT,
        "{\"median\": %d, \"slowest\": %d, \"stall\": %d}%n",
        times[KEYS / 2] / 1_000_000,
        times[KEYS - 1] / 1_000_000,
        longestPause / 1_000_000);
  }

  /** The time from each key until all is done, the shortest first. */
  private long[] timeKeys(int count) {
    var times = new long[count];
    for (int key = 0; key < count; key++) {
      long start = System.nanoTime();
      type();
      settle();
      times[key] = System.nanoTime() - start;
      if (editor.findings().stream().anyMatch(found -> found.isError()) != conflicting) {
        throw new IllegalStateException("The markers do not follow the text.");
      }
    }
    Arrays.sort(times);
    return times;
  }

  private void type() {
    conflicting = !conflicting;
    var key = new Event();
    key.character = conflicting ? '6' : '8';
    key.keyCode = key.character;
    editor.viewer().setSelectedRange(offset, 1);
    editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, key);
  }

  /**
   * Waits until the text is checked, no job of the markers or the views is left, and all is
   * painted.
   */
  private void settle() {
    runUntil(() -> editor.fresh().isPresent() && Job.getJobManager().isIdle());
    editor.getSite().getShell().update();
  }

  /**
   * Tests the condition before reading the event queue, because a job's last act may be to post an
   * event.
   */
  private void runUntil(BooleanSupplier done) {
    while (true) {
      boolean finished = done.getAsBoolean();
      beat();
      if (!display.readAndDispatch()) {
        if (finished) {
          return;
        }
        display.timerExec(NAP_MILLIS, alarm);
        display.sleep();
      }
    }
  }

  /**
   * Measures how long a key would wait for the event loop: behind work, a garbage collection, or at
   * most one sleep.
   */
  private void beat() {
    long now = System.nanoTime();
    longestPause = Math.max(longestPause, now - lastBeat);
    lastBeat = now;
  }
}
