package org.tonebench.exchange.column;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a bare number the unit that its column's heading names, as in "Gap (ms)". */
public final class HeadingUnits {
  private static final Pattern TIME = Pattern.compile("(?<![a-z'])(ms|s)(ecs?)?(?![a-z])");
  private static final Pattern KILOHERTZ = Pattern.compile("(khz)");
  private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,]+");

  /** No tone or gap may last longer. */
  private static final int MOST_SECONDS = 60;

  /** Hertz is left out for tones, since a list that is headed so may still hold tenths. */
  private static final Map<ListField, Pattern> UNITS =
      Map.of(
          ListField.A_LENGTH, TIME,
          ListField.B_LENGTH, TIME,
          ListField.LONG_LENGTH, TIME,
          ListField.GAP, TIME,
          ListField.GAP_SLACK, TIME,
          ListField.TONE_A, KILOHERTZ,
          ListField.TONE_B, KILOHERTZ,
          ListField.LONG_TONE, KILOHERTZ,
          ListField.TONE_SHARE, Pattern.compile("(%)"),
          ListField.TOLERANCE, Pattern.compile("(hz|%)"));

  private HeadingUnits() {}

  /** The cell with its heading's unit, or as it is. */
  public static String added(String cell, ListField field, ListHeader header) {
    Pattern units = UNITS.get(field);
    if (units == null || !BARE_NUMBER.matcher(cell).matches() || CellNumbers.isNothing(cell)) {
      return cell;
    }
    Matcher unit = units.matcher(header.cell(header.row(), field).toLowerCase(Locale.ROOT));
    if (!unit.find()) {
      return cell;
    }
    // Milliseconds are often typed under a heading of seconds.
    boolean tooLong =
        unit.group(1).equals("s")
            && CellNumbers.measure(cell, false)
                .filter(time -> time.value() > MOST_SECONDS)
                .isPresent();
    return tooLong ? cell : cell + " " + unit.group(1);
  }
}
