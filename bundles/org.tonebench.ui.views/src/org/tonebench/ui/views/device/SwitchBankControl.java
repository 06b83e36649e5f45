package org.tonebench.ui.views.device;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.ui.views.drawing.HotSpot;
import org.tonebench.ui.views.drawing.PaintedControl;
import org.tonebench.ui.views.drawing.ShapePainter;
import org.tonebench.ui.views.drawing.ShapePainter.TextFace;
import org.tonebench.ui.views.drawing.ThemeColour;

/** DIP switches as they look on the board, with a bracket under each field. */
final class SwitchBankControl extends PaintedControl {
  private static final int WIDEST_PITCH = 44;
  private final IntConsumer flip;
  private Optional<DipPositions> shown = Optional.empty();
  private int pitch;
  private int margin;

  SwitchBankControl(Composite parent, IntConsumer flip) {
    super(parent, SWT.NONE, "Switches");
    this.flip = flip;
  }

  void show(DipPositions switches) {
    shown = Optional.of(switches);
    redraw();
  }

  @Override
  protected void paint(ShapePainter painter, Rectangle area) {
    shown.ifPresent(switches -> paint(painter, area, switches));
  }

  private void paint(ShapePainter painter, Rectangle area, DipPositions switches) {
    DipBank bank = switches.bank();
    // Each package takes two more pitches, for its rims and the gap beside it.
    int pitches = bank.getSwitchCount() + 2 * bank.getSwitchCount() / bank.getPackageSize();
    pitch = Math.max(8, Math.min(WIDEST_PITCH, area.width / pitches));
    margin = (area.width - pitches * pitch) / 2;
    int line = painter.height(TextFace.SMALL);
    int below =
        line
            + (bank.getFields().stream().anyMatch(field -> shares(bank, field)) ? 2 : 1)
                * (line + 6)
            + 8;
    int height = Math.max(3 * line, Math.min(3 * pitch, area.height - below - line - 6));
    int top = Math.max(line + 4, (area.height - height - below + line) / 2);
    for (int first = 1; first <= bank.getSwitchCount(); first += bank.getPackageSize()) {
      var body =
          new Rectangle(
              left(bank, first) - pitch * 3 / 4, top, (bank.getPackageSize() + 1) * pitch, height);
      painter.text(
          ThemeColour.FAINT_TEXT,
          TextFace.SMALL,
          "SW" + (first / bank.getPackageSize() + 1),
          new Rectangle(body.x, top - line - 2, body.width, line),
          SWT.LEFT);
      painter.fill(ThemeColour.SWITCH_BODY, body, 4);
      int half = (height - line - 10) / 2;
      painter.text(
          ThemeColour.LEGEND,
          TextFace.BOLD,
          "A",
          new Rectangle(body.x + 2, top + 6, pitch * 3 / 4, half),
          SWT.CENTER);
      painter.text(
          ThemeColour.LEGEND,
          TextFace.BOLD,
          "B",
          new Rectangle(body.x + 2, top + 6 + half, pitch * 3 / 4, half),
          SWT.CENTER);
    }
    for (int number = 1; number <= bank.getSwitchCount(); number++) {
      slider(painter, switches, number, new Rectangle(left(bank, number), top, pitch, height));
    }
    bank.getFields().forEach(field -> bracket(painter, bank, field, top + height + line + 6));
  }

  private void slider(ShapePainter painter, DipPositions switches, int number, Rectangle box) {
    int line = painter.height(TextFace.SMALL);
    String position = switches.positions().substring(number - 1, number);
    List<DipField> fields = DipBanks.fieldsAt(switches.bank(), number);
    var slot =
        new Rectangle(
            box.x + pitch / 6, box.y + 6, pitch - 2 * (pitch / 6), box.height - line - 10);
    painter.fill(ThemeColour.SWITCH_SLOT, slot, 2);
    painter.fill(
        ThemeColour.LEGEND,
        ShapePainter.inset(
            new Rectangle(
                slot.x,
                slot.y + (position.equals("A") ? 0 : slot.height / 2),
                slot.width,
                slot.height / 2),
            2,
            2),
        2);
    painter.text(
        ThemeColour.LEGEND,
        TextFace.SMALL,
        String.valueOf(number),
        new Rectangle(box.x, slot.y + slot.height + 2, pitch, line),
        SWT.CENTER);
    painter.text(
        fields.isEmpty() ? ThemeColour.FAINT_TEXT : ThemeColour.TEXT,
        fields.isEmpty() ? TextFace.SMALL : TextFace.BOLD,
        position,
        new Rectangle(box.x, box.y + box.height + 3, pitch, line),
        SWT.CENTER);
    String meaning =
        fields.isEmpty()
            ? "\nNot used"
            : fields.stream()
                .map(
                    field -> "\n" + field.getLabel() + ": " + switches.optionOf(field).getMeaning())
                .collect(Collectors.joining());
    add(
        HotSpot.button(
            box,
            "Switch " + number,
            "Switch " + number + " is at " + position + meaning,
            () -> flip.accept(number)));
  }

  /** A field that shares a switch with an earlier one goes a row lower. */
  private void bracket(ShapePainter painter, DipBank bank, DipField field, int top) {
    List<Integer> switches = field.getSwitches();
    int line = painter.height(TextFace.SMALL);
    int y = top + (shares(bank, field) ? line + 6 : 0);
    int from = left(bank, switches.get(0)) + 3;
    int to = left(bank, switches.get(switches.size() - 1)) + pitch - 3;
    painter.line(ThemeColour.FAINT_TEXT, from, y, from, y + 4);
    painter.line(ThemeColour.FAINT_TEXT, from, y + 4, to, y + 4);
    painter.line(ThemeColour.FAINT_TEXT, to, y, to, y + 4);
    String label =
        painter.size(TextFace.SMALL, field.getLabel()).x <= to - from
            ? field.getLabel()
            : field.getName();
    painter.text(
        ThemeColour.TEXT,
        TextFace.SMALL,
        label,
        new Rectangle(from - 3, y + 5, to - from + 6, line),
        SWT.CENTER);
  }

  private static boolean shares(DipBank bank, DipField field) {
    return field.getSwitches().stream()
        .anyMatch(number -> DipBanks.fieldsAt(bank, number).get(0) != field);
  }

  private int left(DipBank bank, int number) {
    return margin + pitch * 5 / 4 + (number - 1 + (number - 1) / bank.getPackageSize() * 2) * pitch;
  }
}
