package org.tonebench.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.ModelPlace;

/**
 * The system in the editor that was last active: the one seam between the editor and the views.
 * Call it on the UI thread, where it also calls its listeners.
 */
public interface CurrentSystem {
  static CurrentSystem get() {
    return PlatformUI.getWorkbench().getService(CurrentSystem.class);
  }

  /**
   * The latest text that parsed, with its network and diagnostics worked out. It is kept while the
   * text has syntax errors, and is empty while no editor has one.
   */
  Optional<ParsedSystem> parsed();

  /** Whether {@link #source} is of the text as it stands. */
  boolean isFresh();

  /**
   * Calls {@code listener} with {@link #source} now, and after each analysis and change of editor
   * until {@code owner} is disposed. While the text has syntax errors, it gets the same source
   * again.
   */
  void follow(Widget owner, Consumer<Optional<ParsedSystem>> listener);

  /**
   * For commands: reads the text as it stands, syntax errors or not, on whichever thread asks the
   * supplier.
   */
  Optional<Supplier<ParsedSystem>> asItStands();

  /** Selects an element's name or value in its file, and leaves the focus where it is. */
  void select(ModelPlace place);

  default void select(EObject element) {
    select(new ModelPlace(element, null, -1));
  }

  /** Selects text, opening its file if need be, and leaves the focus where it is. */
  void select(Path file, int offset, int length);

  /** The same, and gives the editor the focus. */
  void edit(Path file, int offset, int length);

  /**
   * Changes the file that holds {@code element}, as one undo step.
   *
   * @return false, with the reason in the status line, if the text has changed since it was read
   */
  boolean apply(EObject element, TextFix fix);

  /** Opens a file in the editor, or says in a dialog why it cannot. */
  void open(Path file);
}
