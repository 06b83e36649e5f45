package org.tonebench.dsl.reading;

/**
 * One word or sign of a text.
 *
 * @param terminal the name of its terminal rule; empty for a keyword
 */
record SyntaxToken(String terminal, String text, int offset, boolean startsLine) {
  boolean isKeyword() {
    return terminal.isEmpty();
  }

  boolean isWordKeyword() {
    return isKeyword() && Character.isLetter(text.charAt(0));
  }

  int end() {
    return offset + text.length();
  }
}
