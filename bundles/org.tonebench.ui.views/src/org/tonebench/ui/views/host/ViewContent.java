package org.tonebench.ui.views.host;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Control;
import org.tonebench.dsl.load.ParsedSystem;

/**
 * What a {@link SystemView} holds.
 *
 * @param <T> what it works out from a system, ready to be shown
 */
public interface ViewContent<T> {
  /** Runs off the UI thread, so it touches no control. */
  @FunctionalInterface
  interface BackgroundWork<T> {
    /** Throws a {@code Refusal} with what to show instead, where there is nothing else. */
    T on(ParsedSystem parsed, IProgressMonitor monitor);
  }

  /** The work for the user's present choices. */
  BackgroundWork<T> work();

  void show(T result);

  Control focus();

  /** Another system is in the editor now, so what was done with the last one no longer counts. */
  default void forget() {}

  /** What to work on while no system is open, where there is something to show even then. */
  default Optional<ParsedSystem> standIn() {
    return Optional.empty();
  }
}
