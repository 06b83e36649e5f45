package org.tonebench.ui.problems;

import org.tonebench.ui.help.HelpIndex;
import org.tonebench.ui.help.HelpPlace;
import org.tonebench.ui.help.HelpTopic;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.part.ViewPart;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.RowSelection;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.VirtualTables;
import org.tonebench.ui.text.FindingAnnotation;

/**
 * A list of positions in files. A click selects the text, and a double click also focuses the
 * editor.
 */
@NonNullByDefault({})
abstract class PlacesView extends ViewPart implements HelpTopic {
  private TableViewer table;
  private List<PlaceRow> rows = List.of();

  @Override
  public void createPartControl(Composite parent) {
    var layout = new TableColumnLayout();
    var holder = new Composite(parent, SWT.NONE);
    holder.setLayout(layout);
    table = new TableViewer(VirtualTables.create(holder, SWT.SINGLE));
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(table);
    layout.setColumnData(
        column(
            "Description",
            new ColumnLabelProvider() {
              @Override
              public String getText(Object row) {
                return SourceSyntax.oneLine(((PlaceRow) row).text());
              }

              @Override
              public Image getImage(Object row) {
                return ((PlaceRow) row).severity().isPresent()
                    ? FindingAnnotation.icon(((PlaceRow) row).severity().get())
                    : null;
              }

              @Override
              public String getToolTipText(Object row) {
                return UserNotices.wrapped(getText(row));
              }
            }),
        new ColumnWeightData(3, 100));
    layout.setColumnData(
        column(
            "Place",
            ColumnLabelProvider.createTextProvider(
                row -> ((PlaceRow) row).file().getFileName() + ":" + ((PlaceRow) row).line())),
        new ColumnWeightData(1, 140));
    RowSelection.follow(
        table.getTable(),
        () ->
            selected()
                .ifPresent(
                    row ->
                        CurrentSystem.get()
                            .select(row.file(), row.span().offset(), row.span().length())));
    table.addDoubleClickListener(event -> edit());
  }

  @Override
  public void setFocus() {
    table.getControl().setFocus();
  }

  @Override
  @NonNullByDefault
public Optional<HelpPlace> helpPlace() {
return selected().map(PlaceRow::code).filter(code -> !code.isEmpty()).flatMap(HelpIndex::ofFinding);
}

Control control() {
    return table.getControl();
  }

  void show(List<PlaceRow> latest) {
    if (!latest.equals(rows)) {
      rows = latest;
      table.setInput(latest);
    }
  }

  /** Goes to the selected row's text, if there is one. */
  boolean edit() {
    selected()
        .ifPresent(
            row -> CurrentSystem.get().edit(row.file(), row.span().offset(), row.span().length()));
    return selected().isPresent();
  }

  private Optional<PlaceRow> selected() {
    return Optional.of(table.getTable().getSelectionIndex())
        .filter(index -> index >= 0 && index < rows.size())
        .map(rows::get);
  }

  private TableColumn column(String title, ColumnLabelProvider labels) {
    var column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.setLabelProvider(labels);
    return column.getColumn();
  }
}
