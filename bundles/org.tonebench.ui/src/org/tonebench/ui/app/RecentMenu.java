package org.tonebench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.RecentFiles;

/** File, Open Recent. */
@NonNullByDefault({})
public final class RecentMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return RecentFiles.all().stream()
        .map(
            file ->
                new Action() {
                  @Override
                  public String getText() {
                    // A closing @ keeps an @ in the name from being read as a key.
                    return (file.getFileName() + " – " + RecentFiles.folderOf(file))
                            .replace("&", "&&")
                        + "@";
                  }

                  @Override
                  public void run() {
                    CurrentSystem.get().open(file);
                  }
                })
        .map(ActionContributionItem::new)
        .toArray(IContributionItem[]::new);
  }
}
