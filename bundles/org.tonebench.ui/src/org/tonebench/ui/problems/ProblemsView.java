package org.tonebench.ui.problems;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;

/** Lists the problem markers of the system that is being edited, or of all that are tracked. */
@NonNullByDefault({})
public final class ProblemsView extends PlacesView {
  public static final String ID = "org.tonebench.ui.problems";

  private final Action others =
      new Action("Show &Other Systems", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
          refresh();
        }
      };
  private Set<Path> listed = Set.of();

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
    menu.add(others);
    getViewSite().getActionBars().getMenuManager().add(others);
    control().setMenu(menu.createContextMenu(control()));
    CurrentSystem.get()
        .follow(
            parent,
            any -> {
              if (!filesOfSystem().equals(listed)) {
                refresh.throttledAsyncExec();
              }
            });
    refresh();
  }

  /** A text that has never parsed has no system yet, so its editor is asked. */
  private Set<Path> filesOfSystem() {
    return CurrentSystem.get()
        .parsed()
        .map(ParsedSystem::path)
        .or(() -> CurrentSystem.get().caret().map(CurrentSystem.CaretPlace::file))
        .map(ProblemTracker.INSTANCE.findingsByFile()::filesWith)
        .orElse(Set.of());
  }

  private void refresh() {
    if (!control().isDisposed()) {
      listed = filesOfSystem();
      List<PlaceRow> rows =
          ProblemMarkers.read().stream()
              .filter(row -> others.isChecked() || listed.contains(row.file()))
              .toList();
      show(rows);
      setPartName(rows.isEmpty() ? "Problems" : "Problems (" + rows.size() + ")");
    }
  }
}
