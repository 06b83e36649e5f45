package org.tonebench.devices.model15.files;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.model.text.SourceSyntax;

/** The lines of a settings file that say something; a semicolon or a lone # starts a comment. */
final class SettingsLines {
  private static final Pattern BEFORE_COMMENT =
      Pattern.compile("(?:[^;\"#]++|(?<=\\S)#|#(?=\\S)|\"(?:[^\"\\\\]++|\\\\.)*+\"?)*+");
  private static final Pattern QUOTES =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\u201C-\\u201E]");
  private static final int MOST_SHOWN = 40;

  private SettingsLines() {}

  /** Passes on each line; a refusal gets the path and the line's number. */
  static void read(String text, String path, Consumer<String> reader) {
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      String content = content(line);
      try {
        if (!content.isEmpty()) {
          reader.accept(content);
        }
      } catch (Refusal refusal) {
        throw new Refusal(path + ":" + number + ": " + refusal.reason(), refusal);
      }
    }
  }

  static Stream<String> of(String text) {
    return text.lines().map(SettingsLines::content).filter(line -> !line.isEmpty());
  }

  /** The start of some text, for a message. */
  static String shown(String text) {
    return "'"
        + SourceSyntax.oneLine(
            text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text)
        + "'";
  }

  private static String content(String line) {
    // Between plain quotes, typographic ones are part of a name.
    String plain =
        QUOTES
            .matcher(line.replaceAll("[\\h\\x1A\\uFEFF]", " "))
            .replaceAll(found -> found.group().startsWith("\"") ? "$0" : "\"");
    Matcher content = BEFORE_COMMENT.matcher(plain);
    return content.lookingAt() ? content.group().strip() : "";
  }
}
