package org.tonebench.ui;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Rewords a message of the services, which the command line shares, for someone with no command
 * line: keys are named as on the keypad, and advice to give a flag is translated or left out.
 */
public final class WorkbenchWording {
  private static final Pattern KEY = Pattern.compile(" ?<(enter|page|clear|return)> ?");
  private static final String FLAG = "--(?:as|column|set|encoding|encoder|format|page-time)\\b";

  /** Applied in this order. */
  private static final List<Map.Entry<Pattern, String>> ADVICE =
      Stream.of(
              Map.entry("assign (FILE )?--write", "Assign Codes"),
              Map.entry("name them with --column[^;\n]*", "say which column is which"),
              Map.entry(
                  "--column ignore=COLUMN passes one over", "a column can be set to be ignored"),
              Map.entry("--set (tone-unit=hz)", "$1 in Defaults"),
              Map.entry(" \\(--on\\)", ""),
              Map.entry("give their --rate", "convert them to WAV"),
              Map.entry(", or give --rate if it is raw noise", ""),
              Map.entry("give its --encoding", "save it as UTF-8"),
              Map.entry("tonebench verify --against", "Verify the Files in a Folder"),
              Map.entry(", or give one for all, as in --set [^;\n]*", ""),
              // A clause with a quotation mark may be the user's own text.
              Map.entry("(?m)(; |\\. If )[^;\n'.]*" + FLAG + "[^;\n']*(?=;|$)", ""))
          .map(rule -> Map.entry(Pattern.compile(rule.getKey()), rule.getValue()))
          .toList();

  private WorkbenchWording() {}

  public static String of(String message) {
    String text = message;
    if (text.contains("--")) {
      for (Map.Entry<Pattern, String> rule : ADVICE) {
        text = rule.getKey().matcher(text).replaceAll(rule.getValue());
      }
    }
    String whole = text;
    return !text.contains("<")
        ? text
        : KEY.matcher(text)
            .replaceAll(
                key ->
                    spaceBeside(whole, key.start() - 1, key.group().startsWith(" "))
                        + key.group(1).toUpperCase(Locale.ROOT)
                        + spaceBeside(whole, key.end(), key.group().endsWith(" ")));
  }

  /** A key's name is set apart from digits and other keys, but not from punctuation. */
  private static String spaceBeside(String text, int neighbour, boolean had) {
    return had
            || neighbour >= 0
                && neighbour < text.length()
                && String.valueOf(text.charAt(neighbour)).matches("[\\w*#<]")
        ? " "
        : "";
  }
}
