package org.tonebench.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ScrollBar;
import org.tonebench.ui.ThemeChoice;
import org.tonebench.ui.help.HelpLayout.PlacedText;

/**
 * Shows a page. It scrolls, its links can be followed by mouse or key, and its text can be copied.
 */
final class HelpCanvas {
  private static final int LINE = 40;

  /** Part of one paragraph or cell; {@code to} may lie before {@code from}. */
  private record ChosenText(PlacedText text, int from, int to) {
    int start() {
      return Math.min(from, to);
    }

    int end() {
      return Math.max(from, to);
    }

    Optional<String> link() {
      String all = text.layout().getText();
      TextStyle style = start() < all.length() ? text.layout().getStyle(start()) : null;
      return style != null && style.data instanceof String link
          ? Optional.of(link)
          : Optional.empty();
    }
  }

  private final Canvas canvas;
  private final ScrollBar bar;
  private final LocalResourceManager resources;
  private final Consumer<String> follow;
  private HelpPlace place = HelpManual.get().front();
  private List<String> marked = List.of();
  private Optional<HelpLayout> layout = Optional.empty();
  private Optional<ChosenText> chosen = Optional.empty();
  private boolean scrolled;

  HelpCanvas(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    bar = canvas.getVerticalBar();
    resources = new LocalResourceManager(JFaceResources.getResources(), canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> layOut());
    canvas.addListener(SWT.Dispose, event -> layout.ifPresent(HelpLayout::dispose));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_ESCAPE
                    || (event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS));
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::released);
    bar.addListener(SWT.Selection, event -> scrollTo(bar.getSelection()));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = place.title() + ". " + place.block().text()));
    var menu = new Menu(canvas);
    var copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> copy());
    canvas.setMenu(menu);
    ThemeChoice.follow(canvas, this::layOut);
  }

  Canvas control() {
    return canvas;
  }

  void show(HelpPlace next, List<String> words) {
    place = next;
    marked = words;
    scrolled = false;
    layOut();
  }

  /** Keeps the place in sight, or once the user has scrolled, the block at the top. */
  private void layOut() {
    Rectangle area = canvas.getClientArea();
    if (area.width == 0) {
      return;
    }
    int block =
        layout
            .filter(old -> scrolled)
            .map(old -> old.blockAt(bar.getSelection()))
            .orElse(place.index());
    layout.ifPresent(HelpLayout::dispose);
    chosen = Optional.empty();
    var fresh = new HelpLayout(place.page(), new HelpTypesetter(resources, marked), area.width);
    layout = Optional.of(fresh);
    int above =
        scrolled ? 0 : place.block() instanceof HelpBlock.HeadingBlock ? LINE / 2 : area.height / 4;
    bar.setValues(
        Math.max(0, fresh.topOf(block) - above),
        0,
        Math.max(area.height, fresh.height()),
        area.height,
        LINE,
        Math.max(1, area.height - LINE));
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    int top = bar.getSelection();
    gc.setBackground(HelpColour.PAPER.get());
    gc.fillRectangle(area);
    layout.ifPresent(
        page -> page.paintBlocks(gc, top, area.height, place.index() == 0 ? -1 : place.index()));
    for (PlacedText text : texts()) {
      if (text.y() < top + area.height && text.y() + text.bounds().height > top) {
        Optional<ChosenText> own =
            chosen.filter(part -> part.text() == text && part.start() < part.end());
        text.layout()
            .draw(
                gc,
                text.x(),
                text.y() - top,
                own.map(ChosenText::start).orElse(-1),
                own.map(part -> part.end() - 1).orElse(-1),
                null,
                null);
      }
    }
  }

  private void key(Event event) {
    if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
      copy();
    } else if (event.stateMask == 0) {
      int top = bar.getSelection();
      switch (event.keyCode) {
        case SWT.ARROW_DOWN -> scrollTo(top + LINE);
        case SWT.ARROW_UP -> scrollTo(top - LINE);
        case SWT.PAGE_DOWN, ' ' -> scrollTo(top + bar.getPageIncrement());
        case SWT.PAGE_UP -> scrollTo(top - bar.getPageIncrement());
        case SWT.HOME -> scrollTo(0);
        case SWT.END -> scrollTo(bar.getMaximum());
        case SWT.ARROW_RIGHT -> chooseLink(1);
        case SWT.ARROW_LEFT -> chooseLink(-1);
        case SWT.CR -> chosen.flatMap(ChosenText::link).ifPresent(follow);
        default -> {}
      }
    }
  }

  /** Steps through the links that are in sight. */
  private void chooseLink(int step) {
    int top = bar.getSelection();
    List<ChosenText> links = new ArrayList<>();
    for (PlacedText text : texts()) {
      int[] ranges =
          text.y() >= top && text.y() < top + bar.getThumb()
              ? text.layout().getRanges()
              : new int[0];
      for (int i = 0; i < ranges.length; i += 2) {
        Optional.of(new ChosenText(text, ranges[i], ranges[i + 1] + 1))
            .filter(part -> part.link().isPresent())
            .ifPresent(links::add);
      }
    }
    if (!links.isEmpty()) {
      chosen =
          Optional.of(
              links.get(Math.floorMod(chosen.map(links::indexOf).orElse(-1) + step, links.size())));
      canvas.redraw();
    }
  }

  /**
   * A double click takes a whole paragraph or listing, and so does a right click where nothing is
   * selected.
   */
  private void pressed(Event event) {
    canvas.setFocus();
    if (event.button == 1 || chosen.filter(part -> part.start() < part.end()).isEmpty()) {
      chosen =
          under(event)
              .map(
                  at ->
                      event.button == 1 && event.count == 1
                          ? at
                          : new ChosenText(at.text(), 0, at.text().layout().getText().length()));
      canvas.redraw();
    }
  }

  private void moved(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      chosen =
          chosen.map(
              part -> new ChosenText(part.text(), part.from(), offsetIn(part.text(), event, true)));
      canvas.redraw();
    } else {
      canvas.setCursor(
          event.display.getSystemCursor(
              under(event).flatMap(ChosenText::link).isPresent()
                  ? SWT.CURSOR_HAND
                  : SWT.CURSOR_ARROW));
    }
  }

  private void released(Event event) {
    if (event.button == 1) {
      chosen
          .filter(part -> part.end() - part.start() <= 1)
          .flatMap(ChosenText::link)
          .ifPresent(follow);
    }
  }

  private Optional<ChosenText> under(Event event) {
    return texts().stream()
        .filter(text -> text.bounds().contains(event.x, event.y + bar.getSelection()))
        .findFirst()
        .map(
            text ->
                new ChosenText(text, offsetIn(text, event, false), offsetIn(text, event, false)));
  }

  private int offsetIn(PlacedText text, Event event, boolean nearestEdge) {
    int[] trailing = new int[1];
    int offset =
        text.layout()
            .getOffset(event.x - text.x(), event.y + bar.getSelection() - text.y(), trailing);
    return nearestEdge ? offset + trailing[0] : offset;
  }

  private void copy() {
    chosen
        .filter(part -> part.start() < part.end())
        .ifPresent(
            part -> {
              var clipboard = new Clipboard(canvas.getDisplay());
              clipboard.setContents(
                  new Object[] {part.text().layout().getText().substring(part.start(), part.end())},
                  new Transfer[] {TextTransfer.getInstance()});
              clipboard.dispose();
            });
  }

  private void scrollTo(int top) {
    scrolled = true;
    bar.setSelection(Math.max(0, top));
    canvas.redraw();
  }

  private List<PlacedText> texts() {
    return layout.map(HelpLayout::texts).orElse(List.of());
  }
}
