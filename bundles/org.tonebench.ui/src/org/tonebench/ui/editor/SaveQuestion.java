package org.tonebench.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IEditorPart;
import org.tonebench.ui.FileQuestion;
import org.tonebench.ui.files.FileDocuments;

/** Asks about unsaved text before editors or the whole window close. */
public final class SaveQuestion {
  private SaveQuestion() {}

  /** Whether the editors may close. If so, each has been saved or its changes given up. */
  public static boolean settle(List<? extends IEditorPart> editors) {
    List<PagingEditor> changed =
        editors.stream()
            .filter(PagingEditor.class::isInstance)
            .map(PagingEditor.class::cast)
            .filter(PagingEditor::isDirty)
            .toList();
    if (changed.isEmpty()) {
      return true;
    }
    var question =
        new FileQuestion(
            "Save Changes",
            changed.size() == 1
                ? "Save the changes to this file?"
                : "Save the changes to these files? Those in a file that you untick are lost.",
            changed.stream().map(editor -> new FileQuestion.ListedFile(editor.file(), "")).toList(),
            "&Save",
            "Do&n't Save",
            "Cancel");
    int answer = question.open();
    if (answer != 0 && answer != 1) {
      return false;
    }
    for (int i = 0; answer == 0 && i < changed.size(); i++) {
      if (question.isTicked(i)) {
        changed.get(i).doSave(new NullProgressMonitor());
        if (changed.get(i).isDirty()) {
          // The editor has said why it could not save.
          return false;
        }
      }
    }
    changed.forEach(editor -> FileDocuments.INSTANCE.giveUpChanges(editor.getEditorInput()));
    return true;
  }
}
