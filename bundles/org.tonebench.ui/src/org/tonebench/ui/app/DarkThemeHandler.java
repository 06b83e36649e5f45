package org.tonebench.ui.app;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.tonebench.ui.ThemeChoice;

/** Window, Dark Theme. */
@NonNullByDefault({})
public final class DarkThemeHandler extends AbstractHandler implements IElementUpdater {
  @Override
  public Object execute(ExecutionEvent event) {
    ThemeChoice.setDark(!ThemeChoice.isDark());
    PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .refreshElements(event.getCommand().getId(), null);
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The raw type is in the platform's own signature.
  public void updateElement(UIElement item, Map parameters) {
    item.setChecked(ThemeChoice.isDark());
  }
}
