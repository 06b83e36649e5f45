package org.tonebench.ui.views.wizards;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.exchange.registry.ListPreview;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The first rows of a list, with a drop-down above each column that says what it holds. */
final class ColumnChooser {
  private static final String NOT_READ = "(not read)";
  private static final int ROWS_SHOWN = 3;
  private static final int COLUMN_WIDTH = 130;

  private final ScrolledComposite scroller;
  private final Runnable changed;
  private final Map<ListPreview, List<Combo>> lists = new IdentityHashMap<>();
  private final Set<ListPreview> corrected = new LinkedHashSet<>();

  ColumnChooser(Composite grid, Runnable changed) {
    this.changed = changed;
    scroller = new ScrolledComposite(grid, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(3, 1)
        .hint(6 * (COLUMN_WIDTH + 8), 135)
        .applyTo(scroller);
  }

  /** A file that is no list has no tables, and the chooser gives up its room. */
  void show(List<ListPreview> tables) {
    Stream.of(scroller.getChildren()).forEach(Control::dispose);
    lists.clear();
    corrected.clear();
    Composite all = WidgetLayouts.column(scroller);
    for (ListPreview table : tables) {
      if (!table.sheet().isEmpty()) {
        WidgetLayouts.label(all, table.sheet().replace("&", "&&"));
      }
      addTable(WidgetLayouts.bar(all, Math.max(1, table.columns().size())), table);
    }
    scroller.setContent(all);
    all.pack();
    // The dialog takes its size before the first tables are there, so the room is kept for them.
    if (scroller.getShell().isVisible()) {
      WidgetLayouts.present(scroller, !tables.isEmpty());
    }
  }

  /** The columns of each table in which the user has changed one. */
  List<String> options() {
    return corrected.stream()
        .flatMap(
            table ->
                table
                    .options(
                        lists.getOrDefault(table, List.of()).stream()
                            .map(
                                list ->
                                    Optional.of(list.getText())
                                        .filter(field -> !field.equals(NOT_READ)))
                            .toList())
                    .stream())
        .toList();
  }

  private void addTable(Composite grid, ListPreview table) {
    List<String> fields =
        Stream.concat(
                Stream.of(NOT_READ),
                ListPreview.fields().stream().filter(field -> !field.equals("ignore")))
            .toList();
    List<Combo> combos = new ArrayList<>();
    for (ListPreview.PreviewColumn column : table.columns()) {
      var combo = new Combo(grid, SWT.READ_ONLY);
      combo.setItems(fields.toArray(String[]::new));
      combo.select(Math.max(0, column.field().map(fields::indexOf).orElse(0)));
      combo.setToolTipText("What the column " + column.heading().replace("&", "&&") + " holds");
      GridDataFactory.swtDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(combo);
      combo.addListener(
          SWT.Selection,
          event -> {
            corrected.add(table);
            changed.run();
          });
      combos.add(combo);
    }
    lists.put(table, combos);
    table
        .columns()
        .forEach(column -> cell(grid, column.heading()).setFont(JFaceResources.getBannerFont()));
    table.rows().stream().limit(ROWS_SHOWN).flatMap(List::stream).forEach(text -> cell(grid, text));
  }

  private static CLabel cell(Composite grid, String text) {
    var label = new CLabel(grid, SWT.LEFT);
    label.setMargins(4, 1, 4, 1);
    WidgetLayouts.say(label, text);
    GridDataFactory.swtDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(label);
    return label;
  }
}
