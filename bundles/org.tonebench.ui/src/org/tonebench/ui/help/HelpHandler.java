package org.tonebench.ui.help;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** F1, which opens the place of what has the focus, and Help, Manual. */
@NonNullByDefault({})
public final class HelpHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (event.getCommand().getId().equals("org.tonebench.ui.manual")) {
      HelpWindow.open(HelpManual.get().front()).focusSearch();
    } else {
      HelpWindow.open(
          Optional.ofNullable(HandlerUtil.getActivePart(event))
              .flatMap(HelpHandler::placeOf)
              .orElseGet(HelpManual.get()::front));
    }
    return null;
  }

  private static Optional<HelpPlace> placeOf(IWorkbenchPart part) {
    return (part instanceof HelpTopic topic ? topic.helpPlace() : Optional.<HelpPlace>empty())
        .or(() -> HelpIndex.ofView(part.getSite().getRegisteredName()))
        .or(() -> HelpIndex.ofPage("workbench.md"));
  }
}
