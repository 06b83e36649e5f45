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
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.devices.ReceiverEmulator;
import org.tonebench.model.system.Pager;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** One receiver of a named make: its display, its controls, and what it has done. */
final class ReceiverPanel {
  private static final int MOST_LISTED = 200;

  private final DropDown receiver;
  private final Button controls;
  private final ReceiverDisplay screen;
  private final TimelineTable timelineTable;
  private ReceiverState shown = ReceiverState.NONE;

  /** The chosen receiver; if it has no emulator, {@code fault} says why. */
  record ReceiverState(
      List<String> names, String name, Optional<ReceiverEmulator> emulator, String fault) {
    static final ReceiverState NONE = new ReceiverState(List.of(), "", Optional.empty(), "");

    static ReceiverState of(ResolvedSystem resolved, String wanted, SimulationHistory history) {
      List<Pager> pagers =
          resolved.targets(PagingTarget.TargetKind.PAGER).stream()
              .map(target -> (Pager) target.source())
              .filter(resolved.receivers()::containsKey)
              .toList();
      Optional<Pager> chosen = DropDown.pick(pagers, Pager::getName, wanted);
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
        return new ReceiverState(
            names, name, Optional.of(history.replayTo(chosen.get(), resolved).emulator()), "");
      } catch (Refusal refusal) {
        return new ReceiverState(names, name, Optional.empty(), refusal.reason());
      }
    }
  }

  ReceiverPanel(
      Composite parent, Runnable changed, Consumer<SimulationHistory.PressedEvent> press) {
    Composite bar = WidgetLayouts.bar(parent, 2);
    receiver = new DropDown(bar, "The receiver that is shown", changed);
    WidgetLayouts.stretch(receiver.control());
    controls =
        WidgetLayouts.menuButton(
            bar,
            "Buttons",
            "This receiver's buttons, and what else can happen to it",
            menu ->
                shown.emulator().stream()
                    .flatMap(emulator -> emulator.controls().stream())
                    .forEach(
                        control ->
                            WidgetLayouts.item(
                                menu,
                                control.title(),
                                () ->
                                    press.accept(
                                        new SimulationHistory.PressedEvent(
                                            shown.name(), control.key())))));
    screen = new ReceiverDisplay(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(20, 3 * WidgetLayouts.lineHeight(parent))
        .applyTo(screen.control());
    timelineTable = new TimelineTable(parent);
    WidgetLayouts.fill(timelineTable.control());
  }

  String wanted() {
    return receiver.wanted();
  }

  void want(String name) {
    receiver.want(name);
  }

  void show(ReceiverState next) {
    shown = next;
    receiver.show(next.names(), next.name());
    controls.setEnabled(next.emulator().isPresent());
    timelineTable.showEnd(next.emulator().map(ReceiverEmulator::timeline).orElse(List.of()));
    screen.redraw();
  }

  /** The display, with the receiver's state in words beside it. */
  private final class ReceiverDisplay extends PaintedControl {
    ReceiverDisplay(Composite parent) {
      super(parent, SWT.NONE, "Receiver's display");
    }

    @Override
    protected void paint(ShapePainter painter, Rectangle area) {
      List<String> lines = shown.emulator().map(ReceiverEmulator::display).orElse(List.of());
      String status = shown.emulator().map(ReceiverEmulator::status).orElse(shown.fault());
      int width =
          Stream.concat(Stream.of("0".repeat(16)), lines.stream())
              .mapToInt(line -> painter.size(TextFace.FIXED, line).x)
              .max()
              .orElse(0);
      var lcd = new Rectangle(4, 3, Math.min(area.width * 2 / 3, width + 14), area.height - 6);
      painter.fill(ThemeColour.CASE, lcd, 5);
      painter.fill(ThemeColour.LCD, ShapePainter.inset(lcd, 3, 3), 3);
      int pitch = (lcd.height - 8) / Math.max(2, lines.size());
      for (int i = 0; i < lines.size(); i++) {
        var line = new Rectangle(lcd.x + 7, lcd.y + 4 + i * pitch, lcd.width - 12, pitch);
        painter.text(ThemeColour.ALERT, TextFace.FIXED, lines.get(i), line, SWT.LEFT);
      }
      int left = lcd.x + lcd.width + 8;
      painter.paragraph(
          ThemeColour.TEXT,
          TextFace.SMALL,
          status,
          new Rectangle(left, 3, area.width - left - 2, area.height - 3),
          SWT.LEFT);
      add(
          HotSpot.button(
              area, "Receiver's display", String.join("\n", lines) + "\n" + status, () -> {}));
    }
  }
}
