package org.tonebench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.tonebench.ui.problems.ProblemsView;
import org.tonebench.ui.problems.ReferencesView;

/** The one layout: the editor over its problems, and two folders that other bundles' views join. */
@NonNullByDefault({})
public final class DesignPerspective implements IPerspectiveFactory {
  static final String ID = "org.tonebench.ui.perspective";

  /** A view joins a folder by a perspective extension that stacks it on the folder. */
  static final String DESIGN = "org.tonebench.ui.design.folder";

  private static final String SIMULATION = "org.tonebench.ui.bench.folder";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.createFolder(DESIGN, IPageLayout.RIGHT, 0.42f, editor);
    layout.createFolder(SIMULATION, IPageLayout.BOTTOM, 0.52f, DESIGN);
    IFolderLayout below =
        layout.createFolder("org.tonebench.ui.text.folder", IPageLayout.BOTTOM, 0.75f, editor);
    below.addView(ProblemsView.ID);
    below.addView(IPageLayout.ID_OUTLINE);
    below.addPlaceholder(ReferencesView.ID);
  }
}
