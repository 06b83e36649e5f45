package org.tonebench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.ModelPlace;

/**
 * The system in the editor that was last active; views reach the editor only through this. Call it
 * on the UI thread, where it also calls its listeners.
 */
public interface CurrentSystem {
  static CurrentSystem get() {
    return PlatformUI.getWorkbench().getService(CurrentSystem.class);
  }

  /**
   * The latest text that parsed, already resolved and checked. It is kept while the text has syntax
   * errors, and is empty while no editor has one.
   */
  Optional<ParsedSystem> parsed();

  /** Whether {@link #parsed} matches the editor's current text. */
  boolean isFresh();

  /**
   * Calls {@code listener} with {@link #parsed} now, and after each analysis and change of editor
   * until {@code owner} is disposed. While the text has syntax errors, it gets the last good result
   * again.
   */
  void follow(Widget owner, Consumer<Optional<ParsedSystem>> listener);

  /**
   * For commands: a supplier that parses the current text, syntax errors or not, on the thread that
   * calls it.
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

  /**
   * Changes any number of files, as one undo step from any of their editors and from any view.
   *
   * @return false, with nothing changed, if one of the texts has changed since it was read
   */
  boolean apply(List<RenameService.FileChange> changes);

  /** The text of each open file, saved or not. */
  Map<Path, String> openTexts();

  /** A place in a file's text. */
  record CaretPlace(Path file, int offset) {}

  /** Where the selection starts, in the editor whose selection the user or a view last moved. */
  Optional<CaretPlace> caret();

  /** Calls {@code moved} whenever {@link #caret} may have changed, until the owner is disposed. */
  void followCaret(Widget owner, Runnable moved);

  /** Opens a file in the editor, or says in a dialog why it cannot. */
  void open(Path file);
}
