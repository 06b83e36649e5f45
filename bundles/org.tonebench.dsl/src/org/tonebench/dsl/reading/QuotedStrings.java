package org.tonebench.dsl.reading;

import java.util.HexFormat;
import java.util.Optional;
import org.tonebench.base.Refusal;

/** Reads a quoted string, as {@code SourceSyntax.quoted} writes it. */
public final class QuotedStrings {
  private static final String QUOTES = "\"“”„";

  private QuotedStrings() {}

  /** A name's value, whether it is quoted or not. */
  public static String unquotedIfQuoted(String token) {
    return valueOf(token)
        .orElseThrow(() -> new Refusal("this text has no closing quote on its line"));
  }

  /** The same, but empty for a quote that is never closed. */
  public static Optional<String> valueOf(String token) {
    if (isQuoted(token)) {
      return unquoted(token);
    }
    // Only the last part of a qualified name can have quotes of its own: Pine."Station 11".
    int quote = token.indexOf(".\"") + 1;
    return quote > 0
        ? unquoted(token.substring(quote)).map(token.substring(0, quote)::concat)
        : Optional.of(token);
  }

  public static boolean isQuoted(String token) {
    return !token.isEmpty() && QUOTES.indexOf(token.charAt(0)) >= 0;
  }

  /** A backslash that starts no known escape stays, as in a Windows path. */
  private static Optional<String> unquoted(String token) {
    var value = new StringBuilder(token.length());
    for (int i = 1; i < token.length(); i++) {
      char c = token.charAt(i);
      if (i == token.length() - 1
          && (c == '"' || token.charAt(0) != '"' && QUOTES.indexOf(c) >= 0)) {
        return Optional.of(value.toString());
      }
      int escape =
          c == '\\' && i + 1 < token.length() ? "\"\\nrt".indexOf(token.charAt(i + 1)) : -1;
      if (escape >= 0) {
        value.append("\"\\\n\r\t".charAt(escape));
        i++;
      } else if (c == '\\' && token.substring(i + 1).matches("u\\p{XDigit}{4}.*")) {
        value.append((char) HexFormat.fromHexDigits(token, i + 2, i + 6));
        i += 5;
      } else {
        value.append(c);
      }
    }
    return Optional.empty();
  }
}
