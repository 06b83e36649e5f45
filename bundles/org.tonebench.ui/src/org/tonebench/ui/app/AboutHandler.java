package org.tonebench.ui.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Help, About Tonebench: what a report of a fault needs to say. */
@NonNullByDefault({})
public final class AboutHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
    String text =
        "Tonebench "
            + version.getMajor()
            + "."
            + version.getMinor()
            + "."
            + version.getMicro()
            + (version.getQualifier().matches("v?\\d.*") ? ", build " + version.getQualifier() : "")
            + "\nDesign, check and prove radio paging systems.\n\nJava "
            + System.getProperty("java.version")
            + " on "
            + System.getProperty("os.name")
            + "\nWorkspace: "
            + Platform.getLocation().toOSString().replace("&", "&&");
    Shell window = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
    var dialog =
        new MessageDialog(window, "About Tonebench", null, text, MessageDialog.NONE, 0, "Close") {
          @Override
          public Image getImage() {
            return window.getImages()[window.getImages().length - 1];
          }
        };
    dialog.setBlockOnOpen(false);
    dialog.open();
    return null;
  }
}
