package org.tonebench.devices.dip;

import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;

/** Draws DIP switches as they look on the board, as SVG, with a key to the fields below them. */
public final class SwitchPicture {
  private static final int PITCH = 36;
  private static final int MARGIN = 24;
  private static final int RIM = 26;
  private static final int BETWEEN = 20;
  private static final int TOP = 34;
  private static final int BODY = 124;
  private static final int ROW = 20;
  private static final String INK = "#1a1a1a";
  private static final String WHITE = "#ffffff";
  private final DipBank bank;
  private final String positions;
  private final StringBuilder svg = new StringBuilder();

  private SwitchPicture(DipBank bank, String positions) {
    this.bank = bank;
    this.positions = positions;
  }

  /** One {@code svg} element, fit for a file or for a page. The bank has only the fields in use. */
  public static String svg(DipBank bank, String positions) {
    return new SwitchPicture(bank, positions).draw();
  }

  private String draw() {
    int width = left(bank.getSwitchCount()) + PITCH + RIM / 2 + MARGIN;
    int keyTop = TOP + BODY + 100;
    int height = keyTop + ROW * (bank.getFields().size() + 1);
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\" font-family=\"sans-serif\" role=\"img\">\n<title>Switches "
            + positions
            + "</title>\n");
    box(0, 0, width, height, WHITE, "none");
    for (int first = 1; first <= bank.getSwitchCount(); first += bank.getPackageSize()) {
      housing(first);
    }
    IntStream.rangeClosed(1, bank.getSwitchCount()).forEach(this::slider);
    int y = keyTop;
    for (DipField field : bank.getFields()) {
      bracket(field);
      DipOption option = DipBanks.optionOf(field, positions);
      text(MARGIN, y, 13, INK, "start", field.getName());
      text(MARGIN + 40, y, 13, INK, "start", DipBanks.span(field));
      text(MARGIN + 96, y, 13, INK, "start", option.getPositions());
      text(MARGIN + 166, y, 13, INK, "start", field.getLabel() + ": " + option.getMeaning());
      y += ROW;
    }
    text(
        MARGIN,
        y + 4,
        11,
        "#555555",
        "start",
        "The white slider shows the position. A switch with no mark under it is not used.");
    return svg.append("</svg>\n").toString();
  }

  private int left(int number) {
    return MARGIN
        + RIM
        + (number - 1) * PITCH
        + (number - 1) / bank.getPackageSize() * (RIM + RIM / 2 + BETWEEN);
  }

  private void housing(int first) {
    int x = left(first) - RIM;
    int width = bank.getPackageSize() * PITCH + RIM + RIM / 2;
    for (int pin = 0; pin < bank.getPackageSize(); pin++) {
      box(left(first + pin) + PITCH / 2 - 4, TOP - 7, 8, BODY + 14, "#b8b8b8", "#777777");
    }
    box(x, TOP, width, BODY, "#b3261e", INK);
    text(x, TOP - 12, 14, INK, "start", "SW" + (first / bank.getPackageSize() + 1));
    text(x + RIM / 2 + 2, TOP + 39, 14, WHITE, "middle", "A");
    text(x + RIM / 2 + 2, TOP + 79, 14, WHITE, "middle", "B");
  }

  private void slider(int number) {
    int x = left(number);
    char position = positions.charAt(number - 1);
    box(x + 6, TOP + 14, PITCH - 12, 80, "#3a0d0a", INK);
    box(x + 8, TOP + (position == 'A' ? 16 : 56), PITCH - 16, 36, WHITE, INK);
    text(x + PITCH / 2, TOP + 114, 14, WHITE, "middle", String.valueOf(number));
    text(x + PITCH / 2, TOP + BODY + 27, 16, INK, "middle", String.valueOf(position));
  }

  /** A field that shares a switch with an earlier one goes a row lower. */
  private void bracket(DipField field) {
    List<Integer> switches = field.getSwitches();
    boolean lower =
        switches.stream().anyMatch(number -> DipBanks.fieldsAt(bank, number).get(0) != field);
    int y = TOP + BODY + (lower ? 62 : 36);
    int from = left(switches.get(0)) + 4;
    int to = left(switches.get(switches.size() - 1)) + PITCH - 4;
    svg.append(
        "<path d=\"M"
            + from
            + " "
            + y
            + "v5H"
            + to
            + "v-5\" fill=\"none\" stroke=\""
            + INK
            + "\"/>\n");
    text((from + to) / 2, y + 19, 12, INK, "middle", field.getName());
  }

  private void box(int x, int y, int width, int height, String fill, String stroke) {
    svg.append(
        "<rect x=\""
            + x
            + "\" y=\""
            + y
            + "\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" rx=\"3\" fill=\""
            + fill
            + "\" stroke=\""
            + stroke
            + "\"/>\n");
  }

  private void text(int x, int y, int size, String fill, String anchor, String text) {
    svg.append(
        "<text x=\""
            + x
            + "\" y=\""
            + y
            + "\" font-size=\""
            + size
            + "\" fill=\""
            + fill
            + "\" text-anchor=\""
            + anchor
            + "\">"
            + text.replace("&", "&amp;").replace("<", "&lt;")
            + "</text>\n");
  }
}
