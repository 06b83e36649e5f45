package org.tonebench.ui.problems;

import java.time.Duration;
import java.util.List;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Lists the problem markers. */
@NonNullByDefault({})
public final class ProblemsView extends PlacesView {
  public static final String ID = "org.tonebench.ui.problems";

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    var refresh = new Throttler(parent.getDisplay(), Duration.ofMillis(10), this::refresh);
    IResourceChangeListener listener =
        event -> {
          if (event.findMarkerDeltas(ProblemMarkers.TYPE, false).length > 0) {
            refresh.throttledAsyncExec();
          }
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    parent.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    var menu = new MenuManager();
    menu.add(
        new Action("&Quick Fix") {
          @Override
          public void run() {
            if (edit() && getSite().getPage().getActiveEditor() instanceof ITextEditor editor) {
              editor.getAction(ITextEditorActionConstants.QUICK_ASSIST).run();
            }
          }
        });
    control().setMenu(menu.createContextMenu(control()));
    refresh();
  }

  private void refresh() {
    if (!control().isDisposed()) {
      List<PlaceRow> rows = ProblemMarkers.read();
      show(rows);
      setPartName(rows.isEmpty() ? "Problems" : "Problems (" + rows.size() + ")");
    }
  }
}
