package org.tonebench.ui;

import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Tells the user things in plain words, and keeps them out of the error log. */
public final class UserNotices {
  private UserNotices() {}

  /** Shows a dialog, from any thread, without waiting for it. */
  public static void refuse(String reason) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () ->
                MessageDialog.openWarning(
                    workbench.getModalDialogShellProvider().getShell(),
                    "Tonebench",
                    sentence(reason)));
  }

  /** In lines that suit a hover. */
  public static String wrapped(String text) {
    return text.replaceAll("(?=.{81})(.{40,80}) ", "$1\n");
  }

  /** A refusal's reason as a sentence. One that starts with a file's name is not capitalised. */
  public static String sentence(String message) {
    String reason = WorkbenchWording.of(message);
    String begun =
        reason.matches("(?s)[a-z]+[ ,].*")
            ? reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1)
            : reason;
    return begun.isEmpty() || begun.endsWith(".") ? begun : begun + ".";
  }
}
