package org.tonebench.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.tonebench.dsl.ide.present.FoldingRanges;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;

/**
 * Analyses an editor's text off the UI thread, and hands over only the result of the latest text.
 */
final class TextReconciler {
  /** All that is worked out from the whole text. */
  record TextAnalysis(ParsedSystem parsed, List<TextSpan> folds) {}

  private final Display display = Display.getCurrent();
  private final Supplier<Supplier<ParsedSystem>> snapshot;
  private final Consumer<TextAnalysis> receiver;
  private volatile Optional<ParsedSystem> fresh = Optional.empty();
  private volatile long version;
  private boolean running;
  private boolean disposed;

  /**
   * Makes one for an editor.
   *
   * @param snapshot copies the text, and returns a supplier that parses the copy
   */
  TextReconciler(Supplier<Supplier<ParsedSystem>> snapshot, Consumer<TextAnalysis> receiver) {
    this.snapshot = snapshot;
    this.receiver = receiver;
  }

  /** Asks for a new analysis. Keys typed while one runs are taken together by the next. */
  void schedule() {
    version++;
    fresh = Optional.empty();
    display.asyncExec(this::start);
  }

  /** The result for the latest text, if it is there. Any thread may ask. */
  Optional<ParsedSystem> fresh() {
    return fresh;
  }

  /** The same, worked out on this thread if need be. */
  ParsedSystem now() {
    if (fresh.isEmpty()) {
      BusyIndicator.showWhile(display, () -> accept(analyse(snapshot.get().get())));
    }
    return fresh.orElseThrow();
  }

  void dispose() {
    disposed = true;
  }

  /** Starts what is scheduled now, and not after the window has been painted. */
  void start() {
    if (disposed || running || fresh.isPresent()) {
      return;
    }
    running = true;
    long started = version;
    Supplier<ParsedSystem> work = snapshot.get();
    Job job =
        Job.createSystem("Checking the system", (ICoreRunnable) monitor -> run(work, started));
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  private void run(Supplier<ParsedSystem> work, long started) {
    Optional<TextAnalysis> result = Optional.empty();
    try {
      // Checking takes as long as parsing, so it is skipped if the text has changed meanwhile.
      result =
          Optional.of(work.get()).filter(parsed -> started == version).map(TextReconciler::analyse);
    } catch (RuntimeException e) {
      // Logged here, because a failed job would open an error dialog at every keystroke.
      ILog.get().error("The system could not be checked.", e);
    } finally {
      Optional<TextAnalysis> done = result;
      if (!display.isDisposed()) {
        display.asyncExec(() -> finish(done, started));
      }
    }
  }

  private static TextAnalysis analyse(ParsedSystem parsed) {
    parsed.diagnostics();
    return new TextAnalysis(parsed, FoldingRanges.of(parsed));
  }

  private void finish(Optional<TextAnalysis> result, long started) {
    running = false;
    if (started != version) {
      start();
    } else if (!disposed && fresh.isEmpty()) {
      result.ifPresent(this::accept);
    }
  }

  private void accept(TextAnalysis analysis) {
    fresh = Optional.of(analysis.parsed());
    receiver.accept(analysis);
  }
}
