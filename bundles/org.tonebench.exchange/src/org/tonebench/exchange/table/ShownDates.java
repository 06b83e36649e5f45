package org.tonebench.exchange.table;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Dates and times as a spreadsheet's number format shows them. */
final class ShownDates {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|am/pm|y+|m+|d+|h+|s+|.");

  private ShownDates() {}

  /** The cell's date format, if it has one. Those that follow the reader's country are ISO's. */
  static Optional<String> format(int id, String code) {
    if (id == 14 || id == 22) {
      return Optional.of(id == 14 ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm");
    }
    return Optional.of(code.toLowerCase(Locale.ROOT).replaceFirst(";.*", ""))
        .filter(
            format ->
                !format.equals("general")
                    && tokens(format).stream().anyMatch(token -> token.matches("[ymdh]+")))
        .filter(format -> !format.matches(".*[0#].*") || format.startsWith("["));
  }

  static String text(LocalDateTime time, String format) {
    List<String> tokens = tokens(format);
    var text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      boolean minutes =
          i > 0 && tokens.get(i - 1).equals(":")
              || i + 1 < tokens.size() && tokens.get(i + 1).equals(":");
      int width = Math.min(token.length(), 4);
      String pattern =
          switch (token.charAt(0)) {
            case 'y' -> width > 2 ? "yyyy" : "yy";
            case 'm' -> minutes ? "mm" : "M".repeat(width);
            case 'd' -> (width > 2 ? "E" : "d").repeat(width);
            case 'h' -> (format.contains("am/pm") ? "h" : "H").repeat(Math.min(width, 2));
            case 's' -> "ss";
            default -> token.equals("am/pm") ? "a" : "";
          };
      text.append(
          pattern.isEmpty()
              ? token.replaceAll("^[\\[_*].*|[\"\\\\]", "")
              : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time));
    }
    return text.toString();
  }

  private static List<String> tokens(String format) {
    return TOKEN.matcher(format).results().map(token -> token.group()).toList();
  }
}
