package org.tonebench.ui.help;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;

/** F1, which opens the place of what has the focus, and Help, Manual. */
@NonNullByDefault({})
public final class HelpHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (event.getCommand().getId().equals("org.tonebench.ui.manual")) {
      HelpWindow.open(HelpManual.get().front()).focusSearch();
    } else {
      IWorkbench workbench = PlatformUI.getWorkbench();
      HelpWindow.open(
          ofDialog(workbench.getDisplay().getActiveShell())
              .or(
                  () ->
                      Optional.ofNullable(
                              workbench.getWorkbenchWindows()[0].getPartService().getActivePart())
                          .flatMap(HelpHandler::placeOf))
              .orElseGet(HelpManual.get()::front));
    }
    return null;
  }

  /** A dialog with no place of its own gets that of the dialog which opened it. */
  private static Optional<HelpPlace> ofDialog(Composite window) {
    return window instanceof Shell dialog && dialog.getParent() != null
        ? HelpIndex.ofDialog(dialog.getText()).or(() -> ofDialog(dialog.getParent()))
        : Optional.empty();
  }

  private static Optional<HelpPlace> placeOf(IWorkbenchPart part) {
    return (part instanceof HelpTopic topic ? topic.helpPlace() : Optional.<HelpPlace>empty())
        .or(() -> HelpIndex.ofView(part.getSite().getRegisteredName()))
        .or(() -> HelpIndex.ofPage("workbench.md"));
  }
}
