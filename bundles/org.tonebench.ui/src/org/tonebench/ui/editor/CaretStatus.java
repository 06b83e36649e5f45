package org.tonebench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorExtension;
import org.eclipse.ui.texteditor.StatusLineContributionItem;

/** Shows the caret's line and column in the status line. */
@NonNullByDefault({})
public final class CaretStatus extends EditorActionBarContributor {
  private static final String FIELD = ITextEditorActionConstants.STATUS_CATEGORY_INPUT_POSITION;
  private final StatusLineContributionItem position =
      new StatusLineContributionItem(FIELD, true, 20);

  @Override
  public void contributeToStatusLine(IStatusLineManager line) {
    line.add(position);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part instanceof ITextEditorExtension editor) {
      editor.setStatusField(position, FIELD);
    }
  }
}
