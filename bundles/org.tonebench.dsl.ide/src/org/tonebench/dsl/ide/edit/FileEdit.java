package org.tonebench.dsl.ide.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.checks.TextFix.TextChange;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.ide.tokens.TextSpan;

/** The changes to one file. It keeps the comments, and follows the layout that it finds. */
final class FileEdit {
  private final Path file;
  private final String text;
  private final String lineBreak;
  private final List<TextChange> changes = new ArrayList<>();
  private final List<TextSpan> erased = new ArrayList<>();
  private final List<String> appended = new ArrayList<>();

  FileEdit(Path file, String text) {
    this.file = file;
    this.text = text;
    lineBreak = TextPlaces.lineBreakOf(text);
  }

  String text() {
    return text;
  }

  void change(int offset, int length, String newText) {
    changes.add(new TextChange(offset, length, newText.replace("\n", lineBreak)));
  }

  /** Takes text out, with the blanks or the line that it would leave empty. */
  void erase(TextSpan span) {
    erased.add(span);
  }

  /** Takes words out, and leaves the comments between them. */
  void erase(ElementText words, ElementText.WordRange range) {
    for (int at = range.first(); at <= range.last(); at++) {
      erase(new TextSpan(words.start(at), words.word(at).length()));
    }
  }

  /** Puts text in place of words. Those that it starts and ends with stay as they are laid out. */
  void rewrite(ElementText words, ElementText.WordRange range, String newText) {
    int first = range.first();
    int last = range.last();
    String rest = newText;
    while (first < last && rest.startsWith(words.word(first) + " ") && isBlank(words.end(first))) {
      rest = rest.substring(words.word(first++).length()).strip();
    }
    while (first < last
        && rest.endsWith(" " + words.word(last))
        && isBlank(words.start(last) - 1)) {
      rest = rest.substring(0, rest.length() - words.word(last--).length()).strip();
    }
    int adjoining = first;
    while (adjoining < last
        && text.substring(words.end(adjoining), words.start(adjoining + 1)).isBlank()) {
      adjoining++;
    }
    change(words.start(first), words.end(adjoining) - words.start(first), rest);
    erase(words, new ElementText.WordRange(adjoining + 1, last));
  }

  /** Adds a last setting, on a line of its own where the closing brace has one. */
  void addInBraces(ElementText words, String setting) {
    int brace = words.start(words.size() - 1);
    int before = words.size() - 2;
    boolean first = words.word(before).equals("{");
    if (text.substring(lineStart(brace), brace).isBlank()) {
      boolean onHeadLine = lineStart(words.start(before)) <= words.start(0);
      String indent =
          onHeadLine ? indentAt(brace) + "  " : indentAt(words.start(words.openingBrace() + 1));
      change(breakBefore(lineStart(brace)), 0, "\n" + (indent.isEmpty() ? "  " : indent) + setting);
    } else {
      change(
          words.end(before),
          0,
          (first ? " " : "  ") + setting + (words.end(before) == brace ? " " : ""));
    }
  }

  /** Adds a declaration after another, below any comment that ends that one's line. */
  void addAfter(TextSpan declaration, String added) {
    int end = lineEnd(declaration.end());
    String rest = text.substring(declaration.end(), end).strip();
    change(
        rest.isEmpty() || rest.startsWith("//") ? end : declaration.end(),
        0,
        (added.contains("\n") ? "\n\n" : "\n") + added);
  }

  /** Adds a declaration at the end of the file. */
  void append(String declaration) {
    appended.add(declaration);
  }

  boolean spansLines(TextSpan span) {
    return lineEnd(span.offset()) < span.end();
  }

  int lineStart(int offset) {
    int at = offset;
    while (at > 0 && !isBreak(at - 1)) {
      at--;
    }
    return at;
  }

  String indentAt(int offset) {
    return text.substring(lineStart(offset), blanksAfter(lineStart(offset)));
  }

  /**
   * All the changes, in the order of the text.
   *
   * @throws Refusal if two of them are to the same words
   */
  RenameService.FileChange finish() {
    List<TextSpan> gaps =
        merged(merged(erased, true).stream().map(this::withBlanks).toList(), false);
    List<TextChange> all = new ArrayList<>(changes);
    gaps.forEach(gap -> all.add(new TextChange(gap.offset(), gap.length(), "")));
    if (!appended.isEmpty()) {
      String lead =
          text.isEmpty() || text.endsWith(lineBreak + lineBreak)
              ? ""
              : isBreak(text.length() - 1) ? "\n" : "\n\n";
      all.add(
          new TextChange(
              text.length(),
              0,
              (lead + String.join("\n", appended) + "\n").replace("\n", lineBreak)));
    }
    all.sort(Comparator.comparingInt(TextChange::offset).thenComparingInt(TextChange::length));
    int reached = 0;
    for (int i = 0; i < all.size(); i++) {
      TextChange change = all.get(i);
      if (change.offset() < reached) {
        if (change.length() > 0) {
          throw new Refusal("two of these changes are to the same words; make them one by one");
        }
        all.set(i, new TextChange(reached, 0, change.text()));
      }
      reached = Math.max(reached, change.offset() + change.length());
    }
    return new RenameService.FileChange(file, text, new TextFix("Edit", all));
  }

  private List<TextSpan> merged(List<TextSpan> spans, boolean overBlanks) {
    List<TextSpan> merged = new ArrayList<>();
    for (TextSpan span :
        spans.stream().sorted(Comparator.comparingInt(TextSpan::offset)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0
          && span.offset()
              <= (overBlanks ? blanksAfter(merged.get(last).end()) : merged.get(last).end())) {
        TextSpan before = merged.get(last);
        merged.set(last, between(before.offset(), Math.max(before.end(), span.end())));
      } else {
        merged.add(span);
      }
    }
    return merged;
  }

  private TextSpan withBlanks(TextSpan span) {
    int left = span.offset();
    while (left > 0 && isBlank(left - 1) && !isBreak(left - 1)) {
      left--;
    }
    int right = blanksAfter(span.end());
    boolean endsLine = right == text.length() || isBreak(right);
    if (endsLine && left == 0) {
      return between(0, Math.min(text.length(), right + lineBreak.length()));
    }
    if (endsLine && isBreak(left - 1)) {
      // Between two empty lines, one of them goes too.
      int from = breakBefore(left);
      boolean alone =
          from > 0
              && isBreak(from - 1)
              && (right + lineBreak.length() >= text.length()
                  || isBreak(right + lineBreak.length()));
      return between(alone ? breakBefore(from) : from, right);
    }
    if (endsLine || text.charAt(right) == '}') {
      return between(left, span.end());
    }
    return left < span.offset() || left == 0 || isBreak(left - 1)
        ? between(span.offset(), right)
        : span;
  }

  private static TextSpan between(int start, int end) {
    return new TextSpan(start, end - start);
  }

  private int breakBefore(int lineStart) {
    return lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
  }

  private int blanksAfter(int offset) {
    int at = offset;
    while (at < text.length() && isBlank(at) && !isBreak(at)) {
      at++;
    }
    return at;
  }

  private int lineEnd(int offset) {
    int at = offset;
    while (at < text.length() && !isBreak(at)) {
      at++;
    }
    return at;
  }

  private boolean isBlank(int offset) {
    return Character.isWhitespace(text.charAt(offset));
  }

  private boolean isBreak(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
