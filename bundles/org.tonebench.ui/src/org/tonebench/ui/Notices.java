package org.tonebench.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Tells the user things in plain words, and keeps them out of the error log. */
public final class Notices {
  private Notices() {}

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

  public static String sentence(String reason) {
    return reason.isEmpty() || reason.endsWith(".") ? reason : reason + ".";
  }
}
