package org.tonebench.ui.views.host;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.tonebench.base.Refusal;

/** Lets a view run the workbench's commands. */
public final class WorkbenchCommands {
  /** The bundle's name, which the ids of its views and commands start with. */
  public static final String BUNDLE = "org.tonebench.ui.views";

  private WorkbenchCommands() {}

  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  /** Runs a command of this bundle. */
  public static void run(String command) {
    runById(BUNDLE + "." + command);
  }

  /** Brings a view of this bundle to the front. */
  public static <T> T show(String view, Class<T> type) {
    try {
      return type.cast(window().getActivePage().showView(BUNDLE + "." + view));
    } catch (PartInitException e) {
      throw new Refusal("the view cannot be opened: " + e.getMessage(), e);
    }
  }

  public static void runById(String id) {
    try {
      window().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      throw new IllegalStateException(e);
    }
  }
}
