package org.tonebench.ui.views.commands;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.tonebench.ui.views.host.WorkbenchCommands;

/** A menu item for each example. */
@NonNullByDefault({})
public final class ExampleMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return BundledExamples.all().entrySet().stream()
        .map(
            example -> {
              var item =
                  new CommandContributionItemParameter(
                      WorkbenchCommands.window(),
                      null,
                      WorkbenchCommands.BUNDLE + ".openExample",
                      CommandContributionItem.STYLE_PUSH);
              // The first example is the command's default, so its menu item shows the key binding.
              item.parameters =
                  example.getKey().equals(BundledExamples.FIRST)
                      ? Map.of()
                      : Map.of("example", example.getKey());
              item.label =
                  BundledExamples.title(example.getKey(), example.getValue()).replace("&", "&&");
              return new CommandContributionItem(item);
            })
        .toArray(IContributionItem[]::new);
  }
}
