package org.tonebench.ui.views.welcome;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.tonebench.ui.views.host.WorkbenchCommands;

/** Help, Welcome. The workbench also runs it when it starts with no file. */
@NonNullByDefault({})
public final class WelcomeHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      return WorkbenchCommands.window()
          .getActivePage()
          .openEditor(new WelcomeInput(), WelcomePage.ID);
    } catch (PartInitException e) {
      throw new ExecutionException("The welcome page cannot be opened.", e);
    }
  }

  /** All are equal, so there is one page. It is not kept over a restart. */
  private record WelcomeInput() implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return "Where to begin";
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      return null;
    }
  }
}
