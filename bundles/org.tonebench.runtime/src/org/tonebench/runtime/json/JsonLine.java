package org.tonebench.runtime.json;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Writes maps, collections, numbers and booleans as one line of JSON, and all else as strings. */
public final class JsonLine {
  private JsonLine() {}

  public static String of(Object value) {
    var line = new StringBuilder();
    write(value, line);
    return line.toString();
  }

  /** An object whose keys keep this order: a key, its value, the next key and so on. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int at = 0; at < keysAndValues.length; at += 2) {
      members.put((String) keysAndValues[at], keysAndValues[at + 1]);
    }
    return members;
  }

  private static void write(@Nullable Object value, StringBuilder line) {
    String separator = "";
    if (value instanceof Map<?, ?> members) {
      line.append('{');
      for (Map.Entry<?, ?> member : members.entrySet()) {
        write(member.getKey(), line.append(separator));
        write(member.getValue(), line.append(':'));
        separator = ",";
      }
      line.append('}');
    } else if (value instanceof Collection<?> items) {
      line.append('[');
      for (Object item : items) {
        write(item, line.append(separator));
        separator = ",";
      }
      line.append(']');
    } else if (value instanceof Number || value instanceof Boolean) {
      line.append(value);
    } else {
      quote(String.valueOf(value), line);
    }
  }

  /** Whatever a terminal or an editor would act on is escaped, so a message stays on its line. */
  private static void quote(String text, StringBuilder line) {
    line.append('"');
    for (char next : text.toCharArray()) {
      int type = Character.getType(next);
      if (next == '"' || next == '\\') {
        line.append('\\').append(next);
      } else if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.SURROGATE
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        line.append("\\u").append(HexFormat.of().toHexDigits(next));
      } else {
        line.append(next);
      }
    }
    line.append('"');
  }
}
