package org.tonebench.ui.views.commands;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.tonebench.ui.views.parts.Workbench;

/** A menu item for each example. */
@NonNullByDefault({})
public final class ExampleMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return Examples.all().entrySet().stream()
        .map(
            example -> {
              var item =
                  new CommandContributionItemParameter(
                      Workbench.window(),
                      null,
                      Workbench.BUNDLE + ".openExample",
                      CommandContributionItem.STYLE_PUSH);
              // The first is the command's default, and so shows its key.
              item.parameters =
                  example.getKey().equals(Examples.FIRST)
                      ? Map.of()
                      : Map.of("example", example.getKey());
              item.label = Examples.title(example.getKey(), example.getValue()).replace("&", "&&");
              return new CommandContributionItem(item);
            })
        .toArray(IContributionItem[]::new);
  }
}
