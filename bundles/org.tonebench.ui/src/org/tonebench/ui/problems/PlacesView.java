package org.tonebench.ui.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.RowSelection;
import org.tonebench.ui.VirtualTables;
import org.tonebench.ui.WorkbenchWording;
import org.tonebench.ui.WrappedText;
import org.tonebench.ui.help.HelpIndex;
import org.tonebench.ui.help.HelpPlace;
import org.tonebench.ui.help.HelpTopic;
import org.tonebench.ui.text.FindingAnnotation;

/**
 * A list of positions in files. A click selects the text, and a double click also focuses the
 * editor. A long description goes on over as many rows as it needs.
 */
@NonNullByDefault({})
abstract class PlacesView extends ViewPart implements HelpTopic {
  /** What a cell's icon and margins take of its width. */
  private static final int NOT_FOR_TEXT = 44;

  private record PlaceLine(PlaceRow row, String text, boolean first) {}

  private Table table;
  private WrappedText wrapped;
  private List<PlaceRow> rows = List.of();
  private List<PlaceLine> lines = List.of();

  @Override
  public void createPartControl(Composite parent) {
    table = VirtualTables.create(parent, SWT.SINGLE);
    table.setHeaderVisible(true);
    wrapped = new WrappedText(table);
    List.of("Description", "Place")
        .forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < lines.size()) {
            fill((TableItem) event.item, lines.get(event.index));
          }
        });
    table.addListener(SWT.Resize, event -> wrap());
    RowSelection.follow(
        table,
        () ->
            selected()
                .ifPresent(
                    row ->
                        CurrentSystem.get()
                            .select(row.file(), row.span().offset(), row.span().length())));
    table.addListener(SWT.DefaultSelection, event -> edit());
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  @Override
  @NonNullByDefault
  public Optional<HelpPlace> helpPlace() {
    return selected()
        .map(PlaceRow::code)
        .filter(code -> !code.isEmpty())
        .flatMap(HelpIndex::ofFinding);
  }

  Control control() {
    return table;
  }

  void show(List<PlaceRow> latest) {
    if (!latest.equals(rows)) {
      rows = latest;
      wrap();
    }
  }

  /** Goes to the selected row's text, if there is one. */
  boolean edit() {
    Optional<PlaceRow> chosen = selected();
    chosen.ifPresent(
        row -> CurrentSystem.get().edit(row.file(), row.span().offset(), row.span().length()));
    return chosen.isPresent();
  }

  private void wrap() {
    int width = Math.max(300, table.getSize().x - table.getVerticalBar().getSize().x - 4);
    int place =
        Math.min(
            width / 2,
            20
                + Stream.concat(Stream.of("Place  "), rows.stream().map(PlacesView::placeOf))
                    .mapToInt(wrapped::widthOf)
                    .max()
                    .orElse(0));
    List<PlaceLine> next = new ArrayList<>();
    for (PlaceRow row : rows) {
      String text =
          SourceSyntax.oneLine(row.code().isEmpty() ? row.text() : WorkbenchWording.of(row.text()));
      List<String> parts = wrapped.lines(text, width - place - NOT_FOR_TEXT);
      IntStream.range(0, parts.size())
          .forEach(i -> next.add(new PlaceLine(row, parts.get(i), i == 0)));
    }
    if (next.size() != lines.size()) {
      table.deselectAll();
    }
    // The table may ask for any of its rows at any time, so it never has more than the list.
    table.setItemCount(Math.min(lines.size(), next.size()));
    lines = next;
    table.setItemCount(lines.size());
    table.clearAll();
    table.getColumn(0).setWidth(width - place);
    table.getColumn(1).setWidth(place);
  }

  private static void fill(TableItem item, PlaceLine line) {
    item.setText(new String[] {line.text(), line.first() ? placeOf(line.row()) : ""});
    line.row()
        .severity()
        .filter(any -> line.first())
        .map(FindingAnnotation::icon)
        .ifPresent(item::setImage);
  }

  private static String placeOf(PlaceRow row) {
    return row.file().getFileName() + ":" + row.line();
  }

  private Optional<PlaceRow> selected() {
    return Optional.of(table.getSelectionIndex())
        .filter(index -> index >= 0 && index < lines.size())
        .map(index -> lines.get(index).row());
  }
}
