package org.tonebench.ui.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.ThemeChoice;
import org.tonebench.ui.editor.OpenEditors;

/** The one window. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point LARGEST_FIRST_SIZE = new Point(1920, 1200);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(screen.width, LARGEST_FIRST_SIZE.x),
            Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
    window.setTitle("Tonebench");
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
    window.setShowPerspectiveBar(false);
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent drag) {
            drag.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent drop) {
            if (drop.data instanceof String[] files) {
              drop.display.asyncExec(
                  () -> Stream.of(files).map(Path::of).forEach(OpenEditors.get()::open));
            }
          }
        });
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    OpenEditors.get().watch(window);
    if (ThemeChoice.isDark()) {
      ThemeChoice.setDark(true);
    }
    OpenEditors.get()
        .follow(
            window.getShell(),
            parsed ->
                getWindowConfigurer()
                    .setTitle(
                        parsed
                                .map(
                                    open ->
                                        SourceSyntax.oneLine(open.resolved().system().title())
                                            + " – ")
                                .orElse("")
                            + "Tonebench"));
  }
}
