package org.tonebench.dsl.ide.present;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;

/** What can be folded: each block in braces and each comment that takes more than one line. */
public final class FoldingRanges {
  private final String text;
  private final List<TextSpan> folds = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();

  private FoldingRanges(String text) {
    this.text = text;
  }

  /** From the opening brace to the closing one, in the order in which they close. */
  public static List<TextSpan> of(ParsedSystem parsed) {
    var folding = new FoldingRanges(parsed.text());
    folding.walk(ParseNodes.root(parsed.resource()));
    return folding.folds;
  }

  /** Xtext's iterator over the leaves takes several times as long. */
  private void walk(ICompositeNode parent) {
    for (INode node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof ICompositeNode composite) {
        walk(composite);
      } else if (node.getTotalLength() > 0) {
        take(node.getTotalOffset(), node.getTotalEndOffset());
      }
    }
  }

  private void take(int offset, int end) {
    char first = text.charAt(offset);
    if (first == '{') {
      open.push(offset);
    } else if (first == '}' && !open.isEmpty()) {
      fold(open.pop(), offset + 1);
    } else if (text.startsWith("/*", offset)) {
      fold(offset, end);
    }
  }

  private void fold(int start, int end) {
    if (text.substring(start, end).indexOf('\n') >= 0) {
      folds.add(new TextSpan(start, end - start));
    }
  }
}
