package org.tonebench.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tonebench.dsl.ide.present.FileOutline;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.RowSelection;
import org.tonebench.ui.VirtualTables;

/** The file's declarations in the Outline view. Only the rows that are visible are computed. */
@NonNullByDefault({})
final class OutlinePage extends Page implements IContentOutlinePage {
  private final PagingEditor editor;
  private List<EObject> declarations = List.of();
  private Table table;

  OutlinePage(PagingEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    var layout = new TableColumnLayout();
    var holder = new Composite(parent, SWT.NONE);
    holder.setLayout(layout);
    table = VirtualTables.create(holder, SWT.SINGLE);
    List.of(1, 2, 4)
        .forEach(
            weight ->
                layout.setColumnData(
                    new TableColumn(table, SWT.NONE), new ColumnWeightData(weight)));
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < declarations.size()) {
            FileOutline.OutlineEntry entry = FileOutline.entry(declarations.get(event.index));
            ((TableItem) event.item)
                .setText(new String[] {entry.keyword(), entry.name(), entry.detail()});
          }
        });
    RowSelection.follow(table, this::reveal);
    table.addListener(
        SWT.DefaultSelection,
        event -> {
          reveal();
          editor.getSite().getPage().activate(editor);
        });
    editor.fresh().ifPresent(this::show);
  }

  void show(ParsedSystem parsed) {
    if (table != null && !table.isDisposed()) {
      declarations = FileOutline.declarations(parsed);
      table.setItemCount(declarations.size());
      table.clearAll();
    }
  }

  private void reveal() {
    if (table.getSelectionIndex() >= 0) {
      TextSpan name = FileOutline.entry(declarations.get(table.getSelectionIndex())).selection();
      editor.reveal(name.offset(), name.length());
    }
  }

  @Override
  public Control getControl() {
    return table == null || table.isDisposed() ? null : table.getParent();
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {
    // The text's selection is the only one that other parts follow.
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    // As above.
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    // As above.
  }
}
