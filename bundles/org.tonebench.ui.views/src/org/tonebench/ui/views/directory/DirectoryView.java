package org.tonebench.ui.views.directory;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.OptionalTabs;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.WidgetLayouts;
import org.tonebench.ui.views.wizards.AddHandler;

/** Everything that can be paged, as a table to edit, and as a grid of pagers against groups. */
public final class DirectoryView extends SystemView {
  private static final int WIDEST_COLUMN = 230;

  @Override
  protected ViewContent<?> createContent(Composite parent) {
    var content = new DirectoryContent(parent);
    handle(ActionFactory.COPY, content, Text::copy, content.table::copy);
    handle(ActionFactory.CUT, content, Text::cut, () -> {});
    handle(ActionFactory.PASTE, content, Text::paste, content::paste);
    handle(ActionFactory.SELECT_ALL, content, Text::selectAll, content.table.control()::selectAll);
    return content;
  }

  /** A command goes to the filter or a cell's editor while one of them has the focus. */
  private void handle(
      ActionFactory command, DirectoryContent content, Consumer<Text> inText, Runnable inTable) {
    Action action =
        new Action() {
          @Override
          public void run() {
            content
                .cells
                .text()
                .or(() -> Optional.of(content.filter).filter(Text::isFocusControl))
                .ifPresentOrElse(inText, inTable);
          }
        };
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(command.getCommandId(), new ActionHandler(action));
  }

  private record DirectoryViewState(
      ParsedSystem parsed,
      DirectoryTable all,
      DirectoryTable arranged,
      Optional<MembershipGrid.GroupMembers> members) {}

  private final class DirectoryContent implements ViewContent<DirectoryViewState> {
    private final Text filter;
    private final CLabel count;
    private final Label notice;
    private final OptionalTabs pages;
    private final RowTable table;
    private final RowActions actions;
    private final CellEditing cells;
    private final MembershipGrid grid;
    private Optional<DirectoryViewState> last = Optional.empty();
    private Optional<String> newRow = Optional.empty();

    /** How many changes of the text the notice outlasts: that which it tells of, if any. */
    private int noticeLasts;

    private int column = -1;
    private boolean descending;

    DirectoryContent(Composite parent) {
      Composite bar = WidgetLayouts.bar(parent, 5);
      filter = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
      filter.setMessage("Name, capcode, tone or serial");
      GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(filter);
      filter.addListener(SWT.Modify, event -> refresh());
      count = WidgetLayouts.caption(bar);
      pages = new OptionalTabs(parent, DirectoryView.this::refresh);
      WidgetLayouts.fill(pages.control());
      notice = new Label(parent, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .indent(6, 2)
          .hint(20, SWT.DEFAULT)
          .applyTo(notice);
      WidgetLayouts.present(notice, false);
      table = new RowTable(pages.page("Table"));
      table.limitColumns(WIDEST_COLUMN);
      actions = new RowActions(table.control(), this::listing, this::tell, this::await);
      cells = new CellEditing(table.control(), this::listing, actions);
      grid = new MembershipGrid(pages.page("Groups"), this::toggle);
      pages.fillWith(table.control(), grid.control());
      WidgetLayouts.menuButton(bar, "Add", "Add a row, or anything else", this::fillAdd);
      WidgetLayouts.menuButton(
          bar, "Selected", "Group, stack or delete the selected rows", actions::fill);
      WidgetLayouts.button(
          bar, "Copy", "Copy the selected rows, or all of them, for a spreadsheet", table::copy);
      Menu menu = table.control().getMenu();
      menu.addListener(SWT.Show, event -> fillContextMenu(menu));
      grid.control().setMenu(new Menu(grid.control()));
      AddHandler.fill(grid.control().getMenu());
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
      boolean asGrid = showsGrid();
      Optional<DirectoryViewState> known = last;
      return (parsed, monitor) -> {
        ResolvedSystem resolved = parsed.resolved();
        DirectoryTable all =
            known
                .filter(shown -> shown.parsed() == parsed)
                .map(DirectoryViewState::all)
                .orElseGet(() -> DirectoryTable.of(resolved));
        DirectoryTable arranged = all.filtered(words).sorted(by, down);
        return new DirectoryViewState(
            parsed,
            all,
            arranged,
            asGrid
                ? Optional.of(MembershipGrid.GroupMembers.of(resolved, arranged))
                : Optional.empty());
      };
    }

    @Override
    public void show(DirectoryViewState shown) {
      if (last.filter(old -> !TextAnalyser.isSameText(old.parsed(), shown.parsed())).isPresent()
          && noticeLasts-- == 0) {
        tell("", true);
      }
      last = Optional.of(shown);
      DirectoryTable listing = shown.arranged();
      table.show(listing.headings(), listing.rows());
      shown.members().ifPresent(grid::show);
      boolean sorted = column >= 0 && column < listing.headings().size();
      table.control().setSortColumn(sorted ? table.control().getColumn(column) : null);
      table.control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
      int all = shown.all().rows().size();
      WidgetLayouts.say(
          count,
          all == 0
              ? "No pagers yet. Add or paste some."
              : (listing.rows().size() < all ? listing.rows().size() + " of " : "")
                  + EnglishText.count(all, "row"));
      newRow
          .map(name -> listing.rows().stream().map(row -> row.cell(0)).toList().indexOf(name))
          .filter(row -> row >= 0)
          .ifPresent(this::editName);
    }

    @Override
    public void forget() {
      column = -1;
      newRow = Optional.empty();
      cells.text().ifPresent(Text::dispose);
      tell("", false);
      filter.setText("");
    }

    @Override
    public Control focus() {
      return cells
          .text()
          .<Control>map(text -> text)
          .orElse(showsGrid() ? grid.control() : table.control());
    }

    private DirectoryTable listing() {
      return last.map(DirectoryViewState::arranged)
          .orElse(new DirectoryTable(List.of(), List.of()));
    }

    private boolean showsGrid() {
      return pages.isSelected(grid.control().getParent());
    }

    private void fillAdd(Menu menu) {
      WidgetLayouts.item(menu, "&New Row", actions::addRow);
      new MenuItem(menu, SWT.SEPARATOR);
      AddHandler.fill(menu);
    }

    private void fillContextMenu(Menu menu) {
      Stream.of(menu.getItems()).forEach(MenuItem::dispose);
      WidgetLayouts.item(menu, "&Edit Cell", () -> cells.open(Optional.empty()));
      actions.fill(menu);
      new MenuItem(menu, SWT.SEPARATOR);
      WidgetLayouts.item(menu, "&Copy", table::copy);
      WidgetLayouts.item(menu, "&Paste", this::paste);
      WidgetLayouts.item(
          menu,
          "Paste as Ne&w Rows",
          () -> {
            table.control().deselectAll();
            paste();
          });
      WidgetLayouts.item(menu, "Select &All", table.control()::selectAll);
      new MenuItem(menu, SWT.SEPARATOR);
      fillAdd(menu);
    }

    private void paste() {
      actions.paste(cells.column());
    }

    private void await(String name) {
      newRow = Optional.of(name);
      pages.select(table.control().getParent());
      filter.setText("");
    }

    private void editName(int row) {
      newRow = Optional.empty();
      table.control().setSelection(row);
      cells.moveTo(0);
      cells.open(Optional.empty());
    }

    private void toggle(String pagerName, String groupName) {
      actions.run(
          () -> {
            ViewEdits.edit(
                edit -> {
                  if (RowActions.named(edit.parsed(), groupName) instanceof Group group
                      && RowActions.named(edit.parsed(), pagerName) instanceof Pager pager) {
                    edit.setMember(group, pager, !group.getMembers().contains(pager));
                  }
                });
            return "";
          });
    }

    private void tell(String sentence, boolean refused) {
      noticeLasts = refused ? 0 : 1;
      notice.setText(sentence.replace("&", "&&"));
      notice.setForeground((refused ? ThemeColour.ERROR : ThemeColour.TEXT).on(notice));
      WidgetLayouts.present(notice, !sentence.isEmpty());
      notice.requestLayout();
    }
  }
}
