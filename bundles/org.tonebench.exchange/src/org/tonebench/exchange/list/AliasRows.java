package org.tonebench.exchange.list;

import org.tonebench.base.Refusal;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.SystemDraft;

/** The addresses of pagermon's and BOSWatch's lists, which follow those tools' own rules. */
final class AliasRows {
  private static final int RIC_DIGITS = 7;

  private AliasRows() {}

  /** The description of a row that BOSWatch needs above a RIC's functions, and that is no pager. */
  static String mainRow(String ric) {
    return "RIC " + ric;
  }

  /**
   * The address under which pagermon looks a page up when its client sends function codes. The
   * client appends the function's bits, and only then pads with zeros; {@code _} is any one digit.
   */
  static String withFunction(int ric, String function) {
    String key =
        ric + (function.isEmpty() ? "_" : Integer.toString(Integer.parseInt(function) - 1));
    return "0".repeat(Math.max(0, RIC_DIGITS - key.length())) + key;
  }

  /** Whether a row is only there for the functions below it. */
  static boolean isMainRow(ListRow line) {
    return line.typed(ListField.LABEL).equals(mainRow(line.typed(ListField.RIC)));
  }

  /** A row of pagermon's with a plain RIC and function; refuses one that is no single pager. */
  static ListRow ofPagermon(ListRow row, SystemDraft draft) {
    ListRow line =
        row.typed(ListField.AGENCY).equals("null") ? row.replacing(ListField.AGENCY, "") : row;
    String address = line.get(ListField.ADDRESS);
    String ric = line.get(ListField.RIC);
    String function = line.get(ListField.FUNCTION);
    if (ric.matches("\\d{1,7}")
        && function.matches("[1-4]?")
        && address.equals(withFunction(Integer.parseInt(ric), function))) {
      return line.replacing(ListField.ADDRESS, "");
    }
    if (address.matches("\\d{7}_")) {
      return line.replacing(ListField.ADDRESS, address.substring(0, RIC_DIGITS));
    }
    if (address.matches("[\\d_%]*[_%][\\d_%]*")) {
      throw new Refusal(SystemDraft.excerpt(address) + " is a pattern for many addresses");
    }
    if (address.matches("\\d{9,}")) {
      throw new Refusal(
          SystemDraft.excerpt(address) + " is too long for a RIC, and may be a FLEX capcode");
    }
    if (address.matches("\\d{7}[0-3]")) {
      draft.note(
          ExchangeNote.info(
                  "its eighth digit was read as function bits; an address of seven digits is always read as a RIC alone")
              .at(line.place()));
      return line.replacing(ListField.ADDRESS, address.substring(0, RIC_DIGITS))
          .with(ListField.FUNCTION, Integer.toString(address.charAt(RIC_DIGITS) - '0' + 1));
    }
    return line;
  }
}
