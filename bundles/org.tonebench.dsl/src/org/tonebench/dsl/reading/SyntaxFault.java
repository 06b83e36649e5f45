package org.tonebench.dsl.reading;

import java.util.Optional;

/**
 * A place where the text leaves the language.
 *
 * @param replacement what would mend it, where that is plain
 */
record SyntaxFault(int offset, int length, String message, Optional<String> replacement) {
  static SyntaxFault at(SyntaxToken token, String message) {
    return new SyntaxFault(token.offset(), token.text().length(), message, Optional.empty());
  }

  SyntaxFault mendedBy(String text) {
    return new SyntaxFault(offset, length, message, Optional.of(text));
  }
}
