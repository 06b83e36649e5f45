package org.tonebench.ui.views.directory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.edit.EditedNames;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.form.PastedRows;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.TableRow;
import org.tonebench.ui.views.widgets.WidgetLayouts;
import org.tonebench.ui.views.wizards.AddHandler;

/** What can be done to the selected rows of the directory. Each is one undo step. */
final class RowActions {
  private final Table table;
  private final Supplier<DirectoryTable> listing;
  private final BiConsumer<String, Boolean> tell;
  private final Consumer<String> added;

  /**
   * Joins the actions to a table.
   *
   * @param tell shows a sentence, and whether it is a refusal
   * @param added gets the name of a new row
   */
  RowActions(
      Table table,
      Supplier<DirectoryTable> listing,
      BiConsumer<String, Boolean> tell,
      Consumer<String> added) {
    this.table = table;
    this.listing = listing;
    this.tell = tell;
    this.added = added;
  }

  static Pageable named(ParsedSystem parsed, String name) {
    return (Pageable) parsed.resolved().target(name).source();
  }

  /** Shows the sentence that an action returns, or else its refusal, and tells which it was. */
  boolean run(Supplier<String> action) {
    try {
      tell.accept(action.get(), false);
      return true;
    } catch (Refusal refusal) {
      tell.accept(UserNotices.sentence(refusal.reason()), true);
      return false;
    }
  }

  /** The entries that act on the selection. */
  void fill(Menu menu) {
    int first = menu.getItemCount();
    WidgetLayouts.item(menu, "&Group These…", () -> gather(DeclarationKind.GROUP, "members"));
    WidgetLayouts.item(menu, "&Stack These…", () -> gather(DeclarationKind.STACK, "entries"));
    WidgetLayouts.item(menu, "Give These Safe C&odes", this::giveSafeCodes);
    WidgetLayouts.item(menu, "&Delete", this::delete);
    WidgetLayouts.item(menu, "P&roperties", ViewEdits::showProperties);
    Stream.of(menu.getItems())
        .skip(first)
        .forEach(item -> item.setEnabled(table.getSelectionCount() > 0));
  }

  /** Adds a pager on a safe code, in the plan or format that most have. */
  void addRow() {
    run(
        () -> {
          String name =
              EditedNames.unused(ViewEdits.current().root(), DeclarationKind.PAGER, Set.of());
          ViewEdits.declare(
              new NewDeclaration(DeclarationKind.PAGER, Map.of("name", name, "addresses", "auto")));
          added.accept(name);
          return "";
        });
  }

  void delete() {
    run(
        () -> {
          List<String> names = selected();
          ViewEdits.edit(
              edit -> edit.delete(names.stream().map(name -> named(edit.parsed(), name)).toList()));
          return "Deleted " + EnglishText.and(names) + ".";
        });
  }

  /** Pastes at a column of the first selected row, or as new rows where none is selected. */
  void paste(int column) {
    var clipboard = new Clipboard(table.getDisplay());
    String text =
        clipboard.getContents(TextTransfer.getInstance()) instanceof String held ? held : "";
    clipboard.dispose();
    DirectoryTable shown = listing.get();
    OptionalInt row = IntStream.of(table.getSelectionIndices()).min();
    Map<String, TableRow> byName = new HashMap<>();
    shown.rows().forEach(each -> byName.put(each.cell(0), each));
    run(
        () -> {
          if (text.isBlank()) {
            throw new Refusal("the clipboard holds no text");
          }
          var edit = ViewEdits.start();
          String summary =
              PastedRows.write(
                  edit,
                  text,
                  shown.headings().subList(row.isPresent() ? column : 0, shown.headings().size()),
                  shown.rows().stream()
                      .skip(row.orElse(shown.rows().size()))
                      .map(each -> each.cell(0))
                      .toList(),
                  (name, heading) ->
                      Optional.ofNullable(byName.get(name))
                          .map(each -> each.cell(shown.headings().indexOf(heading)))
                          .orElse(""));
          ViewEdits.apply(edit);
          return summary;
        });
  }

  private void giveSafeCodes() {
    run(
        () -> {
          SystemEdit edit = ViewEdits.start();
          List<String> changed =
              edit.addresses()
                  .giveSafeCodes(
                      selected().stream()
                          .map(name -> named(edit.parsed(), name))
                          .filter(Callee.class::isInstance)
                          .map(Callee.class::cast)
                          .toList());
          ViewEdits.apply(edit);
          return changed.isEmpty()
              ? "No finding is about their codes, so they keep them."
              : "Gave a safe code to " + EnglishText.and(changed) + ".";
        });
  }

  private void gather(DeclarationKind kind, String list) {
    String names = selected().stream().map(SourceSyntax::name).collect(Collectors.joining(", "));
    run(
        () -> {
          AddHandler.open(ViewEdits.current(), kind, Map.of(list, names));
          return "";
        });
  }

  private List<String> selected() {
    if (table.getSelectionCount() == 0) {
      throw new Refusal("select some rows first");
    }
    return IntStream.of(table.getSelectionIndices())
        .sorted()
        .mapToObj(row -> listing.get().rows().get(row).cell(0))
        .toList();
  }
}
