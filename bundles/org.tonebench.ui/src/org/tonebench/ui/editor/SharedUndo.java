package org.tonebench.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IUndoManagerExtension;
import org.tonebench.dsl.checks.TextFix;

/** Undo and Redo beyond one editor: from a view, and for a change that spans several files. */
final class SharedUndo {
  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final List<Map<PagingEditor, IUndoableOperation>> joinedSteps = new ArrayList<>();
  private boolean following;

  SharedUndo() {
    history.addOperationHistoryListener(this::historyChanged);
  }

  /** Makes the changes, so that undoing any of them undoes all. */
  void apply(Map<PagingEditor, TextFix> fixes) {
    Map<PagingEditor, IUndoableOperation> steps = new HashMap<>();
    fixes.forEach(
        (editor, fix) -> {
          editor.apply(fix);
          Optional.ofNullable(history.getUndoOperation(contextOf(editor)))
              .ifPresent(step -> steps.put(editor, step));
        });
    if (steps.size() > 1) {
      joinedSteps.add(steps);
    }
  }

  /** The handler for a view, which takes back or repeats the latest change in any of the files. */
  IHandler handler(boolean undo, Supplier<List<PagingEditor>> editors) {
    return new AbstractHandler() {
      @Override
      public boolean isEnabled() {
        return latest(undo, editors.get()).isPresent();
      }

      @Override
      @NonNullByDefault({})
      public Object execute(ExecutionEvent event) {
        latest(undo, editors.get()).ifPresent(editor -> step(editor, undo));
        return null;
      }
    };
  }

  private Optional<PagingEditor> latest(boolean undo, List<PagingEditor> editors) {
    IUndoContext all = IOperationHistory.GLOBAL_UNDO_CONTEXT;
    IUndoableOperation[] steps = undo ? history.getUndoHistory(all) : history.getRedoHistory(all);
    for (int i = steps.length - 1; i >= 0; i--) {
      for (PagingEditor editor : editors) {
        if (steps[i] == next(editor, undo) && (undo ? steps[i].canUndo() : steps[i].canRedo())) {
          return Optional.of(editor);
        }
      }
    }
    return Optional.empty();
  }

  private void historyChanged(OperationHistoryEvent event) {
    IUndoableOperation changed = event.getOperation();
    boolean undone = event.getEventType() == OperationHistoryEvent.UNDONE;
    if (event.getEventType() == OperationHistoryEvent.OPERATION_REMOVED) {
      joinedSteps.forEach(steps -> steps.values().remove(changed));
      joinedSteps.removeIf(steps -> steps.size() < 2);
    } else if (!following && (undone || event.getEventType() == OperationHistoryEvent.REDONE)) {
      joinedSteps.stream()
          .filter(steps -> steps.containsValue(changed))
          .findFirst()
          .ifPresent(steps -> follow(Map.copyOf(steps), changed, undone));
    }
  }

  /** A file that has been changed again since keeps its text, and the status line says so. */
  private void follow(
      Map<PagingEditor, IUndoableOperation> steps, IUndoableOperation taken, boolean undo) {
    following = true;
    try {
      steps.forEach(
          (editor, step) -> {
            if (step == next(editor, undo)) {
              step(editor, undo);
            } else if (step != taken && step != next(editor, !undo)) {
              editor.say(
                  editor.file().getFileName()
                      + " has changed since, so its part of this step was left as it is.");
            }
          });
    } finally {
      following = false;
    }
  }

  private Object next(PagingEditor editor, boolean undo) {
    IUndoContext context = contextOf(editor);
    Object step = undo ? history.getUndoOperation(context) : history.getRedoOperation(context);
    return step == null ? this : step;
  }

  private static void step(PagingEditor editor, boolean undo) {
    if (undo) {
      editor.viewer().getUndoManager().undo();
    } else {
      editor.viewer().getUndoManager().redo();
    }
  }

  private static IUndoContext contextOf(PagingEditor editor) {
    return ((IUndoManagerExtension) editor.viewer().getUndoManager()).getUndoContext();
  }
}
