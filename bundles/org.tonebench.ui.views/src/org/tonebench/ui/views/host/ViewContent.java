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
    /**
     * Computes the content. If there is none, it throws a {@code Refusal} whose message the view
     * shows.
     */
    T on(ParsedSystem parsed, IProgressMonitor monitor);
  }

  /** The work for the user's present choices. */
  BackgroundWork<T> work();

  void show(T result);

  Control focus();

  /** Drops the state that belonged to the last system, when the editor shows another. */
  default void forget() {}

  /** A system to use while none is open, for a view that has something to show even then. */
  default Optional<ParsedSystem> standIn() {
    return Optional.empty();
  }
}
