package org.tonebench.ui.views.tonemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.base.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.StateSymbol;
import org.tonebench.ui.views.drawing.ThemeColour;

/** The map itself. The wheel, + and - zoom; dragging moves it. */
final class TonePlot extends PaintedControl {
  private static final int MOST_LABELS = 150;
  private static final double ZOOM_STEP = 0.75;
  private List<MappedAddress> addresses = List.of();
  private Optional<VocoderGroups> groups = Optional.empty();
  private ToneAxis across = ToneAxis.around(Stream.of());
  private ToneAxis up = across;
  private boolean moved;
  private Rectangle field = new Rectangle(0, 0, 1, 1);
  private Point dragFrom = new Point(0, 0);

  TonePlot(Composite parent) {
    super(parent, SWT.NONE, "Tone map");
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event ->
            zoom(
                shareAcross(event.x),
                shareUp(event.y),
                event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP));
    canvas.addListener(SWT.MouseDown, event -> dragFrom = new Point(event.x, event.y));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            look(
                across.shifted(shareAcross(dragFrom.x) - shareAcross(event.x)),
                up.shifted(shareUp(dragFrom.y) - shareUp(event.y)));
            dragFrom = new Point(event.x, event.y);
          }
        });
  }

  void show(List<MappedAddress> all, Optional<VocoderGroups> vocoder) {
    groups = vocoder;
    addresses = all;
    if (moved) {
      redraw();
    } else {
      fitAll();
    }
  }

  void fitAll() {
    fit(addresses);
    moved = false;
  }

  void fit(List<MappedAddress> some) {
    look(
        ToneAxis.around(some.stream().map(MappedAddress::first)),
        ToneAxis.around(some.stream().map(MappedAddress::second)));
  }

  @Override
  protected boolean typed(char key) {
    if (key == '+' || key == '-') {
      zoom(0.5, 0.5, key == '+' ? ZOOM_STEP : 1 / ZOOM_STEP);
    }
    return key == '+' || key == '-';
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    int line = painter.height(TextFace.SMALL);
    int left = painter.size(TextFace.SMALL, "0000.0").x + 6;
    field =
        new Rectangle(
            left,
            line + 6,
            Math.max(1, area.width - left - 8),
            Math.max(1, area.height - 3 * line - 12));
    axes(painter, line);
    painter.within(
        field,
        () -> {
          groups.ifPresent(known -> groups(painter, known));
          double low = Math.max(across.lowHertz(), up.lowHertz());
          double high = Math.min(across.highHertz(), up.highHertz());
          if (low < high) {
            painter.line(ThemeColour.RULE, x(low), y(low), x(high), y(high));
          }
          List<MappedAddress> inSight =
              addresses.stream()
                  .filter(mapped -> box(mapped).intersects(field))
                  .sorted(Comparator.comparing(mapped -> mapped.finding().isPresent()))
                  .toList();
          inSight.forEach(mapped -> mapped(painter, mapped));
          labels(painter, inSight);
        });
    if (addresses.isEmpty()) {
      painter.text(
          ThemeColour.FAINT_TEXT,
          TextFace.PLAIN,
          "No pager has a two-tone or long-tone address.",
          field,
          SWT.CENTER);
    }
  }

  private void axes(ShapePainter painter, int line) {
    int bottom = field.y + field.height;
    // Where the groups rule the field, round frequencies get only ticks.
    ThemeColour ruled = groups.isEmpty() ? ThemeColour.SHADE : ThemeColour.FAINT_TEXT;
    for (double tick : across.ticks(Math.min(0.5, 48.0 / field.width))) {
      painter.line(ruled, x(tick), groups.isEmpty() ? field.y : bottom + 2, x(tick), bottom);
      painter.text(
          ThemeColour.FAINT_TEXT,
          TextFace.SMALL,
          Decimals.text(tick, 0, 1),
          new Rectangle(x(tick) - 30, bottom + 2, 60, line),
          SWT.CENTER);
    }
    for (double tick : up.ticks(Math.min(0.5, 22.0 / field.height))) {
      painter.line(
          ruled, field.x, y(tick), field.x + (groups.isEmpty() ? field.width : -3), y(tick));
      painter.text(
          ThemeColour.FAINT_TEXT,
          TextFace.SMALL,
          Decimals.text(tick, 0, 1),
          new Rectangle(0, y(tick) - line / 2, field.x - 4, line),
          SWT.RIGHT);
    }
    painter.outline(ThemeColour.RULE, field, 0, 1);
    painter.text(
        ThemeColour.TEXT,
        TextFace.SMALL,
        "Second tone (Hz)",
        new Rectangle(4, 2, field.width, line),
        SWT.LEFT);
    painter.text(
        ThemeColour.TEXT,
        TextFace.SMALL,
        "First tone (Hz)",
        new Rectangle(field.x, bottom + line + 2, field.width, line),
        SWT.CENTER);
    int x = field.x + field.width;
    for (StateSymbol symbol :
        List.of(StateSymbol.ERROR, StateSymbol.WARNING, StateSymbol.GROUP, StateSymbol.PAGER)) {
      int width = painter.size(TextFace.SMALL, symbol.meaning()).x;
      x -= width + 22;
      if (x > painter.size(TextFace.SMALL, "Second tone (Hz)").x) {
        symbol.draw(painter, x + 14, 2 + line / 2);
        painter.text(
            ThemeColour.FAINT_TEXT,
            TextFace.SMALL,
            symbol.meaning(),
            new Rectangle(x + 22, 2, width, line),
            SWT.LEFT);
      }
    }
  }

  /** Shades what the vocoder loses, rules its groups, and fills those that hold an address. */
  private void groups(ShapePainter painter, VocoderGroups vocoder) {
    Rectangle passed = span(ToneGrid.LOWEST, ToneGrid.HIGHEST, ToneGrid.LOWEST, ToneGrid.HIGHEST);
    painter.fill(ThemeColour.RULE, field, 0);
    painter.fill(ThemeColour.PAPER, passed, 0);
    for (Frequency edge : vocoder.edges()) {
      int x = x(edge.hertz());
      int y = y(edge.hertz());
      painter.line(ThemeColour.SHADE, x, passed.y, x, passed.y + passed.height);
      painter.line(ThemeColour.SHADE, passed.x, y, passed.x + passed.width, y);
    }
    for (VocoderGroups.GroupCell cell : vocoder.cells()) {
      painter.fill(
          cell.faulty() ? ThemeColour.ERROR_FILL : ThemeColour.USED_FILL,
          span(cell.first().from(), cell.first().to(), cell.second().from(), cell.second().to()),
          0);
    }
    painter.outline(ThemeColour.RULE, field, 0, 1);
  }

  /** The part of the field between two first tones and two second tones. */
  private Rectangle span(Frequency left, Frequency right, Frequency bottom, Frequency top) {
    int x = x(left.hertz());
    int y = y(top.hertz());
    return new Rectangle(x, y, x(right.hertz()) - x, y(bottom.hertz()) - y).intersection(field);
  }

  private void mapped(ShapePainter painter, MappedAddress mapped) {
    StateSymbol symbol = mapped.symbol();
    Rectangle box = box(mapped);
    painter.outline(symbol.colour(), box, 0, 1);
    int x = x(mapped.first().hertz());
    int y = y(mapped.second().hertz());
    symbol.draw(painter, x, y);
    add(
        new HotSpot(
            box.union(new Rectangle(x - 6, y - 6, 12, 12)),
            mapped.name(),
            () -> mapped.tip() + groups.map(known -> known.tip(mapped)).orElse(""),
            () -> CurrentSystem.get().select(mapped.address().source()),
            () -> fit(List.of(mapped))));
  }

  /**
   * Each name goes beside its box, at the first position where it covers no other. If the map is
   * crowded, only addresses in a finding are named.
   */
  private void labels(ShapePainter painter, List<MappedAddress> inSight) {
    List<Rectangle> taken = new ArrayList<>(inSight.stream().map(this::box).toList());
    List<MappedAddress> named =
        inSight.stream()
            .filter(mapped -> inSight.size() <= MOST_LABELS || mapped.finding().isPresent())
            .limit(MOST_LABELS)
            .toList();
    for (MappedAddress mapped : named) {
      Rectangle box = ShapePainter.inset(box(mapped), -4, -3);
      Point size = painter.size(TextFace.SMALL, mapped.name());
      int middle = box.y + (box.height - size.y) / 2;
      int centre = box.x + (box.width - size.x) / 2;
      Stream.of(
              new Point(box.x + box.width, middle),
              new Point(box.x - size.x, middle),
              new Point(centre, box.y - size.y),
              new Point(centre, box.y + box.height))
          .map(at -> new Rectangle(at.x, at.y, size.x, size.y))
          .filter(
              place ->
                  field.union(place).equals(field) && taken.stream().noneMatch(place::intersects))
          .findFirst()
          .ifPresent(
              place -> {
                taken.add(place);
                painter.text(ThemeColour.TEXT, TextFace.SMALL, mapped.name(), place, SWT.LEFT);
              });
    }
  }

  private Rectangle box(MappedAddress mapped) {
    double off = mapped.tolerance().percent() / 100;
    int left = x(mapped.first().hertz() * (1 - off));
    int top = y(mapped.second().hertz() * (1 + off));
    return new Rectangle(
        left,
        top,
        x(mapped.first().hertz() * (1 + off)) - left + 1,
        y(mapped.second().hertz() * (1 - off)) - top + 1);
  }

  private void zoom(double shareAcross, double shareUp, double factor) {
    look(across.zoomed(shareAcross, factor), up.zoomed(shareUp, factor));
  }

  private void look(ToneAxis first, ToneAxis second) {
    across = first;
    up = second;
    moved = true;
    redraw();
  }

  private int x(double hertz) {
    return field.x + (int) Math.round(across.share(hertz) * field.width);
  }

  private int y(double hertz) {
    return field.y + (int) Math.round((1 - up.share(hertz)) * field.height);
  }

  private double shareAcross(int x) {
    return (x - field.x) / (double) field.width;
  }

  private double shareUp(int y) {
    return 1 - (y - field.y) / (double) field.height;
  }
}
