package org.tonebench.ui.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tonebench.ui.CurrentSystem;

/** File, Open File. */
@NonNullByDefault({})
public final class OpenHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    var dialog = new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN | SWT.MULTI);
    dialog.setText("Open a Paging System");
    dialog.setFilterNames(new String[] {"Paging systems", "All files"});
    dialog.setFilterExtensions(new String[] {"*.paging", "*"});
    if (dialog.open() != null) {
      Stream.of(dialog.getFileNames())
          .map(Path.of(dialog.getFilterPath())::resolve)
          .forEach(CurrentSystem.get()::open);
    }
    return null;
  }
}
