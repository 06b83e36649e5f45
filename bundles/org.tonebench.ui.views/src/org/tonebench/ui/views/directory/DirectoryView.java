package org.tonebench.ui.views.directory;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** Everything that can be paged, as a table to sort, filter and copy. */
public final class DirectoryView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    var content = new DirectoryContent(parent);
    handle(
        ActionFactory.COPY,
        () -> {
          if (content.filter.isFocusControl()) {
            content.filter.copy();
          } else {
            content.table.copy();
          }
        });
    handle(
        ActionFactory.SELECT_ALL,
        () -> {
          if (content.filter.isFocusControl()) {
            content.filter.selectAll();
          } else {
            content.table.control().selectAll();
          }
        });
    return content;
  }

  private void handle(ActionFactory command, Runnable work) {
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            command.getId(),
            new Action() {
              @Override
              public void run() {
                work.run();
              }
            });
  }

  private record DirectoryViewState(
      ResolvedSystem resolved, DirectoryTable all, DirectoryTable arranged) {}

  private final class DirectoryContent implements ViewContent<DirectoryViewState> {
    private final Text filter;
    private final CLabel count;
    private final RowTable table;
    private Optional<DirectoryViewState> last = Optional.empty();
    private int column = -1;
    private boolean descending;

    DirectoryContent(Composite parent) {
      Composite bar = WidgetLayouts.bar(parent, 3);
      filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
      filter.setMessage("Name, capcode, tone or serial");
      GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(filter);
      filter.addListener(SWT.Modify, event -> refresh());
      count = WidgetLayouts.caption(bar);
      table = new RowTable(parent);
      WidgetLayouts.button(
          bar, "Copy", "Copy the selected rows, or all of them, for a spreadsheet", table::copy);
      WidgetLayouts.fill(table.control());
      table.onHeadingClick(
          clicked -> {
            descending = clicked == column && !descending;
            column = clicked;
            table.control().deselectAll();
            refresh();
          });
    }

    @Override
    public BackgroundWork<DirectoryViewState> work() {
      String words = filter.getText();
      int by = column;
      boolean down = descending;
      Optional<DirectoryViewState> known = last;
      return (parsed, monitor) -> {
        ResolvedSystem resolved = parsed.resolved();
        DirectoryTable all =
            known
                .filter(shown -> shown.resolved() == resolved)
                .map(DirectoryViewState::all)
                .orElseGet(() -> DirectoryTable.of(resolved));
        return new DirectoryViewState(resolved, all, all.filtered(words).sorted(by, down));
      };
    }

    @Override
    public void show(DirectoryViewState shown) {
      last = Optional.of(shown);
      DirectoryTable listing = shown.arranged();
      table.show(listing.headings(), listing.rows());
      boolean sorted = column >= 0 && column < listing.headings().size();
      table.control().setSortColumn(sorted ? table.control().getColumn(column) : null);
      table.control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
      int all = shown.all().rows().size();
      WidgetLayouts.say(
          count,
          all == 0
              ? "There are no pagers yet."
              : (listing.rows().size() < all ? listing.rows().size() + " of " : "")
                  + EnglishText.count(all, "row"));
    }

    @Override
    public void forget() {
      column = -1;
      filter.setText("");
    }

    @Override
    public Control focus() {
      return table.control();
    }
  }
}
