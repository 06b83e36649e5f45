package org.tonebench.ui.views.directory;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.views.drawing.ThemeColour;

/** Pagers against groups, with a tick for each membership. It draws only what is in sight. */
final class MembershipGrid {
  private static final int CELL = 24;
  private static final int NAME_WIDTH = 170;
  private static final int HEAD_HEIGHT = 72;
  private static final int LONGEST_HEADING = 14;

  private final Canvas canvas;
  private final BiConsumer<String, String> toggle;
  private GroupMembers shown = new GroupMembers(List.of(), List.of(), Map.of());
  private final Point cursor = new Point(0, 0);

  /** The names of the rows and the columns, and each pager's groups. */
  record GroupMembers(List<String> pagers, List<String> groups, Map<String, Set<String>> held) {
    static GroupMembers of(ResolvedSystem resolved, DirectoryTable listing) {
      Map<String, Set<String>> held = new HashMap<>();
      resolved
          .targets(PagingTarget.TargetKind.PAGER)
          .forEach(pager -> held.put(pager.name(), new HashSet<>()));
      List<Group> groups = resolved.system().all(PagingSystem::getGroups);
      groups.forEach(
          group ->
              group
                  .getMembers()
                  .forEach(
                      member ->
                          held.getOrDefault(member.getName(), new HashSet<>())
                              .add(group.getName())));
      return new GroupMembers(
          listing.rows().stream().map(row -> row.cell(0)).filter(held::containsKey).toList(),
          groups.stream().map(Group::getName).toList(),
          held);
    }

    boolean holds(int row, int column) {
      return held.getOrDefault(pagers.get(row), Set.of()).contains(groups.get(column));
    }
  }

  /** {@code toggle} gets the names of a pager and a group. */
  MembershipGrid(Composite parent, BiConsumer<String, String> toggle) {
    this.toggle = toggle;
    canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fitBars());
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(
        SWT.MouseMove, event -> canvas.setToolTipText(describe(cellAt(event)).replace("&", "&&")));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = describe(cursor)));
  }

  Control control() {
    return canvas;
  }

  void show(GroupMembers members) {
    shown = members;
    fitBars();
    canvas.redraw();
  }

  private Point inSight() {
    Rectangle area = canvas.getClientArea();
    return new Point(
        Math.max(1, (area.width - NAME_WIDTH) / CELL),
        Math.max(1, (area.height - HEAD_HEIGHT) / CELL));
  }

  private Point first() {
    return new Point(
        canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
  }

  private void fitBars() {
    Point room = inSight();
    canvas
        .getHorizontalBar()
        .setValues(first().x, 0, Math.max(1, shown.groups().size()), room.x, 1, room.x);
    canvas
        .getVerticalBar()
        .setValues(first().y, 0, Math.max(1, shown.pagers().size()), room.y, 1, room.y);
  }

  private void paint(GC gc) {
    gc.setBackground(ThemeColour.PAPER.on(canvas));
    gc.fillRectangle(canvas.getClientArea());
    gc.setForeground(ThemeColour.TEXT.on(canvas));
    if (shown.groups().isEmpty() || shown.pagers().isEmpty()) {
      gc.drawString(
          "This grid needs a pager and a group. The Add button makes them.", 12, 12, true);
      return;
    }
    Point first = first();
    int columns = Math.min(shown.groups().size() - first.x, inSight().x + 1);
    int inset = (CELL - gc.getFontMetrics().getHeight()) / 2;
    for (int i = 0; i <= inSight().y && first.y + i < shown.pagers().size(); i++) {
      int top = HEAD_HEIGHT + i * CELL;
      gc.setBackground(
          (first.y + i == cursor.y ? ThemeColour.SHADE : ThemeColour.PAPER).on(canvas));
      gc.fillRectangle(0, top, NAME_WIDTH + columns * CELL, CELL);
      gc.setForeground(ThemeColour.TEXT.on(canvas));
      gc.drawString(cut(shown.pagers().get(first.y + i), 20), 8, top + inset, true);
      for (int j = 0; j < columns; j++) {
        paintBox(gc, NAME_WIDTH + j * CELL, top, new Point(first.x + j, first.y + i));
      }
    }
    gc.setForeground(ThemeColour.TEXT.on(canvas));
    for (int j = 0; j < columns; j++) {
      var slant = new Transform(gc.getDevice());
      slant.translate(NAME_WIDTH + j * CELL + 4, HEAD_HEIGHT - 14);
      slant.rotate(-40);
      gc.setTransform(slant);
      gc.drawString(cut(shown.groups().get(first.x + j), LONGEST_HEADING), 0, 0, true);
      slant.dispose();
    }
    gc.setTransform(null);
  }

  private void paintBox(GC gc, int x, int y, Point cell) {
    boolean member = shown.holds(cell.y, cell.x);
    gc.setBackground((member ? ThemeColour.GROUP_FILL : ThemeColour.PAPER).on(canvas));
    gc.fillRectangle(x + 3, y + 3, CELL - 6, CELL - 6);
    gc.setForeground((cell.equals(cursor) ? ThemeColour.TEXT : ThemeColour.RULE).on(canvas));
    gc.drawRectangle(x + 3, y + 3, CELL - 6, CELL - 6);
    if (member) {
      gc.setForeground(ThemeColour.GROUP.on(canvas));
      gc.setLineWidth(2);
      gc.drawPolyline(new int[] {x + 7, y + 12, x + 11, y + 16, x + 18, y + 8});
      gc.setLineWidth(1);
    }
  }

  private static String cut(String name, int longest) {
    return name.length() > longest ? name.substring(0, longest - 1) + "…" : name;
  }

  private Point cellAt(Event event) {
    return new Point(
        event.x < NAME_WIDTH ? -1 : first().x + (event.x - NAME_WIDTH) / CELL,
        event.y < HEAD_HEIGHT ? -1 : first().y + (event.y - HEAD_HEIGHT) / CELL);
  }

  private boolean exists(Point cell) {
    return cell.x >= 0
        && cell.x < shown.groups().size()
        && cell.y >= 0
        && cell.y < shown.pagers().size();
  }

  private String describe(Point cell) {
    return exists(cell)
        ? shown.pagers().get(cell.y)
            + (shown.holds(cell.y, cell.x) ? " is in " : " is not in ")
            + shown.groups().get(cell.x)
        : "";
  }

  private void click(Event event) {
    Point cell = cellAt(event);
    canvas.setFocus();
    if (event.button == 1 && exists(cell)) {
      moveTo(cell.x, cell.y);
      toggle.accept(shown.pagers().get(cell.y), shown.groups().get(cell.x));
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveTo(cursor.x - 1, cursor.y);
      case SWT.ARROW_RIGHT -> moveTo(cursor.x + 1, cursor.y);
      case SWT.ARROW_UP -> moveTo(cursor.x, cursor.y - 1);
      case SWT.ARROW_DOWN -> moveTo(cursor.x, cursor.y + 1);
      case SWT.PAGE_UP -> moveTo(cursor.x, cursor.y - inSight().y);
      case SWT.PAGE_DOWN -> moveTo(cursor.x, cursor.y + inSight().y);
      default -> {
        if (event.character == ' ' && exists(cursor)) {
          toggle.accept(shown.pagers().get(cursor.y), shown.groups().get(cursor.x));
        }
      }
    }
  }

  private void moveTo(int column, int row) {
    cursor.x = Math.max(0, Math.min(shown.groups().size() - 1, column));
    cursor.y = Math.max(0, Math.min(shown.pagers().size() - 1, row));
    canvas
        .getHorizontalBar()
        .setSelection(Math.min(cursor.x, Math.max(first().x, cursor.x - inSight().x + 1)));
    canvas
        .getVerticalBar()
        .setSelection(Math.min(cursor.y, Math.max(first().y, cursor.y - inSight().y + 1)));
    canvas.redraw();
  }
}
