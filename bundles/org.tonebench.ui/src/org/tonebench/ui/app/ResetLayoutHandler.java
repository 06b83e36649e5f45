package org.tonebench.ui.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Window, Reset Layout. The platform's own command would ask about a "perspective". */
@NonNullByDefault({})
public final class ResetLayoutHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (MessageDialog.openConfirm(
        HandlerUtil.getActiveShell(event),
        "Reset Layout",
        "Put all the views back where they first were? Your files stay open.")) {
      HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().resetPerspective();
    }
    return null;
  }
}
