package org.tonebench.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;

/**
 * Where completion is asked for.
 *
 * @param word the whole word around the caret, which a proposal replaces
 * @param typed its part before the caret
 * @param statement the text before the word, back to the end of the last whole block
 * @param words the words of that text, without comments
 */
record CaretContext(TextSpan word, String typed, String statement, List<String> words) {
  /** The word before the one at the caret. */
  String previous() {
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  /** Empty inside a comment. */
  static Optional<CaretContext> at(ParsedSystem parsed, int offset) {
    String text = parsed.text();
    var word = new TextSpan(offset, 0);
    List<String> words = new ArrayList<>();
    int statementStart = 0;
    int depth = 0;
    for (ILeafNode leaf : ParseNodes.root(parsed.resource()).getLeafNodes()) {
      var span = new TextSpan(leaf.getTotalOffset(), leaf.getTotalLength());
      if (span.offset() >= offset) {
        // An address has one capcode, so another goes in its place and never before it.
        if (span.offset() == offset
            && !leaf.isHidden()
            && ParseNodes.featureOf(ParseNodes.valueOf(leaf)).equals("capcode")) {
          word = span;
        }
        break;
      }
      if (span.length() == 0) {
        continue;
      }
      char first = text.charAt(span.offset());
      if (ParseNodes.isComment(leaf)
          && (offset < span.end()
              || offset == span.end()
                  && !leaf.getText().endsWith("\n")
                  && !leaf.getText().endsWith("*/"))) {
        return Optional.empty();
      }
      if (leaf.isHidden()) {
        continue;
      }
      if (span.end() >= offset && "{},".indexOf(first) < 0) {
        // A quote that is not closed yet runs to the end of its line.
        boolean unclosed = first == '"' && leaf.getText().indexOf('"', 1) < 0;
        word = unclosed ? new TextSpan(span.offset(), offset - span.offset()) : span;
        break;
      }
      depth = Math.max(0, depth + (first == '{' ? 1 : first == '}' ? -1 : 0));
      words.add(leaf.getText());
      if (first == '}' && depth == 0) {
        statementStart = span.end();
        words.clear();
      }
    }
    // The lexer reads "Pine." as two words until a letter follows.
    if (text.startsWith(".", word.offset()) && word.length() == 1 && !words.isEmpty()) {
      String alias = words.get(words.size() - 1);
      int start = word.offset() - alias.length();
      if (text.startsWith(alias, start) && Character.isLetter(alias.charAt(0))) {
        word = new TextSpan(start, alias.length() + 1);
        words.remove(words.size() - 1);
      }
    }
    return Optional.of(
        new CaretContext(
            word,
            text.substring(word.offset(), offset),
            text.substring(statementStart, word.offset()),
            words));
  }
}
