package org.tonebench.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.tonebench.ui.editor.PagingEditor;
import org.tonebench.ui.text.FindingAnnotation;

/** Does to an editor what a user does, and reads what a user sees. */
final class EditorDriver {
  private EditorDriver() {}

  /** Types at the caret, key by key. */
  static void type(PagingEditor editor, String keys) {
    for (char key : keys.toCharArray()) {
      var event = new Event();
      event.character = key == '\n' ? SWT.CR : key;
      event.keyCode = event.character;
      editor.viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
  }

  static void select(PagingEditor editor, String text) {
    editor.selectAndReveal(WorkbenchDriver.offsetOf(editor, text), text.length());
  }

  /** Each annotation as its severity and the text under it. */
  static List<String> marks(PagingEditor editor) {
    IAnnotationModel model = editor.viewer().getAnnotationModel();
    List<String> marks = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation instanceof FindingAnnotation) {
                Position at = model.getPosition(annotation);
                marks.add(
                    annotation.getType()
                        + " "
                        + editor.document().get().substring(at.offset, at.offset + at.length));
              }
            });
    return marks;
  }

  static List<String> inlays(PagingEditor editor) {
    List<String> labels = new ArrayList<>();
    editor
        .viewer()
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation instanceof AbstractInlinedAnnotation inlay
                  && !inlay.isMarkedDeleted()) {
                labels.add(
                    editor
                        .document()
                        .get()
                        .substring(inlay.getPosition().offset - 3, inlay.getPosition().offset));
              }
            });
    return labels;
  }

  /**
   * Opens the list of fixes or completions, and double-clicks the first line that starts with
   * {@code start}.
   */
  static void choose(PagingEditor editor, int operation, String start) {
    editor.viewer().doOperation(operation);
    choose(editor, start);
  }

  /** The same in a list that is open already. */
  static void choose(PagingEditor editor, String start) {
    WorkbenchDriver.waitUntil("the list offers " + start, () -> offered(editor, start).isPresent());
    TableItem item = offered(editor, start).orElseThrow();
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
    WorkbenchDriver.analysed(editor);
  }

  /** The rows of the table under a view's tab, each with its cells joined by bars. */
  static List<String> rows(String viewId) {
    return Stream.of(table(viewId).getItems())
        .map(
            item ->
                IntStream.range(0, item.getParent().getColumnCount())
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static Table table(String viewId) {
    IViewPart view = WorkbenchDriver.page().findView(viewId);
    WorkbenchDriver.page().bringToTop(view);
    return WorkbenchDriver.controls(
            WorkbenchDriver.page().getWorkbenchWindow().getShell(), CTabFolder.class)
        .stream()
        .map(CTabFolder::getSelection)
        .filter(tab -> tab != null && tab.getText().equals(view.getTitle()))
        .flatMap(tab -> WorkbenchDriver.controls(tab.getControl(), Table.class).stream())
        .filter(Table::isVisible)
        .findFirst()
        .orElseThrow();
  }

  static Optional<Shell> dialog(String title) {
    return Stream.of(Display.getCurrent().getShells())
        .filter(dialog -> dialog.getText().equals(title) && dialog.isVisible())
        .findFirst();
  }

  /** Clicks the ruler of markers, beside the line that holds {@code text}. */
  static void clickMarker(PagingEditor editor, String text) {
    Control ruler =
        ((CompositeRuler) editor.getAdapter(IVerticalRulerInfo.class))
            .getDecoratorIterator()
            .next()
            .getControl();
    var click = new Event();
    click.button = 1;
    click.count = 1;
    click.y =
        editor
                .viewer()
                .getTextWidget()
                .getLocationAtOffset(WorkbenchDriver.offsetOf(editor, text))
                .y
            + 2;
    ruler.notifyListeners(SWT.MouseDown, click);
    ruler.notifyListeners(SWT.MouseUp, click);
  }

  private static Optional<TableItem> offered(PagingEditor editor, String start) {
    return Stream.of(editor.getSite().getShell().getShells())
        .flatMap(popup -> WorkbenchDriver.controls(popup, Table.class).stream())
        .flatMap(list -> Stream.of(list.getItems()))
        .filter(item -> item.getText().startsWith(start))
        .findFirst();
  }
}
