package org.tonebench.generator.switches;

import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.generator.DipSwitchBank;
import org.tonebench.generator.DipSwitchBank.DipSwitchField;

/** Draws DIP switches as they look on the board, as SVG, with a key to the fields below them. */
final class SwitchPicture {
  private static final int PITCH = 36;
  private static final int MARGIN = 24;
  private static final int RIM = 26;
  private static final int BETWEEN = 20;
  private static final int TOP = 34;
  private static final int BODY = 124;
  private static final int ROW = 20;

  /** The key needs this much room, however few the switches are. */
  private static final int KEY_WIDTH = 520;

  private static final String BLACK = "#1a1a1a";
  private static final String WHITE = "#ffffff";
  private final DipSwitchBank bank;
  private final String positions;
  private final StringBuilder svg = new StringBuilder();

  private SwitchPicture(DipSwitchBank bank) {
    this.bank = bank;
    positions = bank.positions();
  }

  static String svg(DipSwitchBank bank) {
    return new SwitchPicture(bank).draw();
  }

  private String draw() {
    int width = Math.max(KEY_WIDTH, left(positions.length()) + PITCH + RIM / 2 + MARGIN);
    int keyTop = TOP + BODY + 100;
    int height = keyTop + ROW * (bank.fields().size() + 1);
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
    for (int first = 1; first <= positions.length(); first += bank.packageSize()) {
      housing(first);
    }
    IntStream.rangeClosed(1, positions.length()).forEach(this::slider);
    int y = keyTop;
    for (DipSwitchField field : bank.fields()) {
      bracket(field);

      text(MARGIN, y, 13, BLACK, "start", field.name());
      text(MARGIN + 40, y, 13, BLACK, "start", span(field.switches()));
      text(MARGIN + 96, y, 13, BLACK, "start", field.positions());
      text(MARGIN + 166, y, 13, BLACK, "start", field.label() + ": " + field.meaning());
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
        + (number - 1) / bank.packageSize() * (RIM + RIM / 2 + BETWEEN);
  }

  private void housing(int first) {
    int x = left(first) - RIM;
    int count = Math.min(bank.packageSize(), positions.length() - first + 1);
    int width = count * PITCH + RIM + RIM / 2;
    for (int pin = 0; pin < count; pin++) {
      box(left(first + pin) + PITCH / 2 - 4, TOP - 7, 8, BODY + 14, "#b8b8b8", "#777777");
    }
    box(x, TOP, width, BODY, "#b3261e", BLACK);
    text(x, TOP - 12, 14, BLACK, "start", "SW" + ((first - 1) / bank.packageSize() + 1));
    text(x + RIM / 2 + 2, TOP + 39, 14, WHITE, "middle", "A");
    text(x + RIM / 2 + 2, TOP + 79, 14, WHITE, "middle", "B");
  }

  private void slider(int number) {
    int x = left(number);
    char position = positions.charAt(number - 1);
    box(x + 6, TOP + 14, PITCH - 12, 80, "#3a0d0a", BLACK);
    box(x + 8, TOP + (position == 'A' ? 16 : 56), PITCH - 16, 36, WHITE, BLACK);
    text(x + PITCH / 2, TOP + 114, 14, WHITE, "middle", String.valueOf(number));
    text(x + PITCH / 2, TOP + BODY + 27, 16, BLACK, "middle", String.valueOf(position));
  }

  /** A field that shares a switch with an earlier one goes a row lower. */
  private void bracket(DipSwitchField field) {
    List<Integer> switches = field.switches();
    boolean lower =
        switches.stream()
            .anyMatch(
                number ->
                    bank.fields().stream()
                        .takeWhile(earlier -> !earlier.equals(field))
                        .anyMatch(earlier -> earlier.switches().contains(number)));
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
            + BLACK
            + "\"/>\n");
    text((from + to) / 2, y + 19, 12, BLACK, "middle", field.name());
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

  private static String span(List<Integer> switches) {
    return switches.get(0) + (switches.size() == 1 ? "" : "-" + switches.get(switches.size() - 1));
  }
}
