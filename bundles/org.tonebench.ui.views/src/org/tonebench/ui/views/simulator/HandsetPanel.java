package org.tonebench.ui.views.simulator;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.devices.Handset;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Drawing;
import org.tonebench.ui.views.parts.Ink;
import org.tonebench.ui.views.parts.Pen;
import org.tonebench.ui.views.parts.Pen.Face;
import org.tonebench.ui.views.parts.Spot;
import org.tonebench.ui.views.parts.Widgets;

/** One receiver of a named make: its display, its controls, and what it has done. */
final class HandsetPanel {
  private static final int MOST_LISTED = 200;

  private final Choice receiver;
  private final Button controls;
  private final Glass glass;
  private final Moments moments;
  private Shown shown = Shown.NONE;

  /** The chosen receiver; with no handset, {@code fault} says why. */
  record Shown(List<String> names, String name, Optional<Handset> handset, String fault) {
    static final Shown NONE = new Shown(List.of(), "", Optional.empty(), "");

    static Shown of(Network network, String wanted, History history) {
      List<Pager> pagers =
          network.targets(Target.Kind.PAGER).stream()
              .map(target -> (Pager) target.source())
              .filter(network.receivers()::containsKey)
              .toList();
      Optional<Pager> chosen = Choice.pick(pagers, Pager::getName, wanted);
      if (chosen.isEmpty()) {
        return NONE;
      }
      List<String> names =
          Stream.concat(pagers.stream().limit(MOST_LISTED), chosen.stream())
              .map(Pager::getName)
              .distinct()
              .toList();
      String name = chosen.get().getName();
      try {
        return new Shown(
            names, name, Optional.of(history.playedTo(chosen.get(), network).handset()), "");
      } catch (Refusal refusal) {
        return new Shown(names, name, Optional.empty(), refusal.reason());
      }
    }
  }

  HandsetPanel(Composite parent, Runnable changed, Consumer<History.Pressed> press) {
    Composite bar = Widgets.bar(parent, 2);
    receiver = new Choice(bar, "The receiver that is shown", changed);
    Widgets.stretch(receiver.control());
    controls =
        Widgets.menuButton(
            bar,
            "Buttons",
            "This receiver's buttons, and what else can happen to it",
            menu ->
                shown.handset().stream()
                    .flatMap(handset -> handset.controls().stream())
                    .forEach(
                        control ->
                            Widgets.item(
                                menu,
                                control.title(),
                                () ->
                                    press.accept(
                                        new History.Pressed(shown.name(), control.key())))));
    glass = new Glass(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(20, 3 * Widgets.lineHeight(parent))
        .applyTo(glass.control());
    moments = new Moments(parent);
    Widgets.fill(moments.control());
  }

  String wanted() {
    return receiver.wanted();
  }

  void want(String name) {
    receiver.want(name);
  }

  void show(Shown next) {
    shown = next;
    receiver.show(next.names(), next.name());
    controls.setEnabled(next.handset().isPresent());
    moments.showEnd(next.handset().map(Handset::timeline).orElse(List.of()));
    glass.redraw();
  }

  /** The display, with the receiver's state in words beside it. */
  private final class Glass extends Drawing {
    Glass(Composite parent) {
      super(parent, SWT.NONE, "Receiver's display");
    }

    @Override
    protected void paint(Pen pen, Rectangle area) {
      List<String> lines = shown.handset().map(Handset::display).orElse(List.of());
      String status = shown.handset().map(Handset::status).orElse(shown.fault());
      int width =
          Stream.concat(Stream.of("0".repeat(16)), lines.stream())
              .mapToInt(line -> pen.size(Face.FIXED, line).x)
              .max()
              .orElse(0);
      var lcd = new Rectangle(4, 3, Math.min(area.width * 2 / 3, width + 14), area.height - 6);
      pen.fill(Ink.CASE, lcd, 5);
      pen.fill(Ink.LCD, Pen.inset(lcd, 3, 3), 3);
      int pitch = (lcd.height - 8) / Math.max(2, lines.size());
      for (int i = 0; i < lines.size(); i++) {
        var line = new Rectangle(lcd.x + 7, lcd.y + 4 + i * pitch, lcd.width - 12, pitch);
        pen.text(Ink.ALERT, Face.FIXED, lines.get(i), line, SWT.LEFT);
      }
      int left = lcd.x + lcd.width + 8;
      pen.paragraph(
          Ink.TEXT,
          Face.SMALL,
          status,
          new Rectangle(left, 3, area.width - left - 2, area.height - 3),
          SWT.LEFT);
      add(
          Spot.button(
              area, "Receiver's display", String.join("\n", lines) + "\n" + status, () -> {}));
    }
  }
}
