package org.tonebench.dsl.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.resource.XtextResource;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.checks.TextPlaces;

/**
 * Decides the space between words, and changes nothing else. Each declaration and setting gets a
 * line, but a short block that was written on one line stays on it. Blank lines, and breaks after a
 * comma, are kept.
 */
public final class TextLayout {
  private static final int LONGEST_INLINE_BLOCK = 72;
  private static final String INDENT = "  ";

  private final String text;
  private final List<LayoutToken> words;
  private final String lineBreak;

  /** For each open block, whether it stays on one line. */
  private final Deque<Boolean> blocks = new ArrayDeque<>();

  private boolean afterTallDeclaration;

  private TextLayout(ICompositeNode root) {
    text = root.getText();
    words = LayoutToken.allOf(root);
    lineBreak = TextPlaces.lineBreakOf(text);
  }

  /** The changes that lay out a file with no syntax error. */
  public static TextFix of(XtextResource file) {
    return new TextFix("Format", new TextLayout(file.getParseResult().getRootNode()).changes());
  }

  private List<TextFix.TextChange> changes() {
    List<TextFix.TextChange> changes = new ArrayList<>();
    for (int i = 0; i <= words.size(); i++) {
      int from = i == 0 ? 0 : words.get(i - 1).end();
      String old = text.substring(from, i == words.size() ? text.length() : words.get(i).offset());
      String space =
          i == 0
              ? ""
              : i == words.size()
                  ? lineBreak
                  : spaceBefore(i, (int) (old + ".").lines().count() - 1);
      if (!space.equals(old)) {
        changes.add(new TextFix.TextChange(from, old.length(), space));
      }
    }
    return changes;
  }

  private String spaceBefore(int index, int breaks) {
    LayoutToken previous = words.get(index - 1);
    LayoutToken word = words.get(index);
    if (previous.is("{")) {
      blocks.push(isInline(index));
    }
    boolean inline = blocks.contains(true);
    if (word.is("}")) {
      blocks.pop();
      afterTallDeclaration = blocks.isEmpty() && !inline;
      return inline ? " " : lines(1, blocks.size());
    }
    if (word.comment() && breaks == 0) {
      return " ";
    }
    if (inline && word.startsItem()) {
      return previous.is("{") || previous.comment() ? " " : "  ";
    }
    if (word.startsItem() || word.comment()) {
      boolean blank = afterTallDeclaration || breaks > 1 && !previous.is("{");
      afterTallDeclaration = false;
      return lines(blank ? 2 : 1, blocks.size());
    }
    if (previous.endsItsLine() || previous.is(",") && breaks > 0) {
      return lines(1, blocks.size() + 2);
    }
    return word.is(",") || word.is("-") && !word.isMinus() || previous.is("-") ? "" : " ";
  }

  private boolean isInline(int first) {
    int length = 0;
    for (int i = first, depth = 1; depth > 0; i++) {
      LayoutToken word = words.get(i);
      length += word.text().length() + 1;
      if (length > LONGEST_INLINE_BLOCK
          || text.substring(words.get(i - 1).end(), word.end()).lines().count() > 1) {
        return false;
      }
      depth += word.is("{") ? 1 : word.is("}") ? -1 : 0;
    }
    return true;
  }

  private String lines(int count, int depth) {
    return lineBreak.repeat(count) + INDENT.repeat(depth);
  }
}
