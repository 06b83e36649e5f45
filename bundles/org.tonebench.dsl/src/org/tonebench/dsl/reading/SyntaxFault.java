package org.tonebench.dsl.reading;

import java.util.Optional;

/**
 * A syntax error.
 *
 * @param replacement the text that would correct it, where that is obvious
 */
record SyntaxFault(int offset, int length, String message, Optional<String> replacement) {
  static SyntaxFault at(SyntaxToken token, String message) {
    return new SyntaxFault(token.offset(), token.text().length(), message, Optional.empty());
  }

  SyntaxFault mendedBy(String text) {
    return new SyntaxFault(offset, length, message, Optional.of(text));
  }
}
