package org.tonebench.runtime.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;

/**
 * Reads one JSON value into maps, lists, strings, doubles and booleans. A member whose value is
 * null is left out, and a null in a list is an empty Optional.
 */
public final class JsonScanner {
  private static final int DEEPEST = 16;
  private static final Object NULL = Optional.empty();
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  private final String text;
  private int at;

  private JsonScanner(String text) {
    this.text = text;
  }

  /**
   * @throws Refusal with the place, unless the text is exactly one object
   */
  public static Map<String, Object> object(String text) {
    var scanner = new JsonScanner(text.startsWith("\uFEFF") ? text.substring(1) : text);
    scanner.expect('{');
    Map<String, Object> members = scanner.members(1);
    scanner.skipSpace();
    if (scanner.at < scanner.text.length()) {
      throw scanner.expected("the end");
    }
    return members;
  }

  private Object value(int depth) {
    if (depth > DEEPEST) {
      throw new Refusal("the JSON is nested more than " + DEEPEST + " deep");
    }
    if (takes("{")) {
      return members(depth + 1);
    } else if (takes("[")) {
      return items(depth + 1);
    } else if (takes("\"")) {
      return string();
    } else if (takes("true")) {
      return true;
    } else if (takes("false")) {
      return false;
    } else if (takes("null")) {
      return NULL;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw expected("a value");
    }
    at = number.end();
    return Double.valueOf(number.group());
  }

  private Map<String, Object> members(int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (takes("}")) {
      return members;
    }
    do {
      expect('"');
      String key = string();
      expect(':');
      if (members.containsKey(key)) {
        throw new Refusal("the JSON has the key '" + key + "' twice");
      }
      members.put(key, value(depth));
    } while (takes(","));
    expect('}');
    members.values().removeIf(NULL::equals);
    return members;
  }

  private List<Object> items(int depth) {
    List<Object> items = new ArrayList<>();
    if (takes("]")) {
      return items;
    }
    do {
      items.add(value(depth));
    } while (takes(","));
    expect(']');
    return items;
  }

  /** A bare line break or tab is let through, since scripts paste messages in unescaped. */
  private String string() {
    var string = new StringBuilder();
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next == '"') {
        return string.toString();
      }
      string.append(next == '\\' ? escaped() : next);
    }
    throw expected("a closing quote");
  }

  private char escaped() {
    int simple = at < text.length() ? "\"\\/bfnrt".indexOf(text.charAt(at)) : -1;
    if (simple >= 0) {
      at++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    String code = text.substring(at, Math.min(text.length(), at + 5));
    if (!code.matches("u\\p{XDigit}{4}")) {
      throw expected("an escape");
    }
    at += code.length();
    return (char) Integer.parseInt(code.substring(1), 16);
  }

  private boolean takes(String token) {
    skipSpace();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(char token) {
    if (!takes(String.valueOf(token))) {
      throw expected(String.valueOf(token));
    }
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private Refusal expected(String what) {
    return new Refusal("this is not JSON: " + what + " was expected at character " + (at + 1));
  }
}
