package org.tonebench.dsl.ide.server;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.tokens.TextSpan;

/**
 * Turns offsets into the protocol's lines and columns, and back, without reading the text again for
 * each.
 */
final class LineIndex {
  private static final Pattern BREAK = Pattern.compile("\r\n?|\n");

  private final int[] starts;
  private final int[] ends;
  private final int length;

  LineIndex(String text) {
    starts =
        IntStream.concat(IntStream.of(0), BREAK.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
    ends =
        IntStream.concat(
                BREAK.matcher(text).results().mapToInt(MatchResult::start),
                IntStream.of(text.length()))
            .toArray();
    length = text.length();
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, Math.min(offset, length));
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, Math.min(offset, length) - starts[line]);
  }

  /** A position past the end of its line means that end, as the protocol says. */
  int offset(Position position) {
    int line = position.getLine();
    if (line >= starts.length) {
      return length;
    }
    return starts[line] + Math.min(position.getCharacter(), ends[line] - starts[line]);
  }

  Range range(TextSpan span) {
    return new Range(position(span.offset()), position(span.end()));
  }

  TextSpan span(Range range) {
    return new TextSpan(
        offset(range.getStart()), offset(range.getEnd()) - offset(range.getStart()));
  }

  List<TextEdit> edits(TextFix fix) {
    return fix.changes().stream()
        .map(
            change ->
                new TextEdit(range(new TextSpan(change.offset(), change.length())), change.text()))
        .toList();
  }
}
