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
import org.tonebench.model.resolve.TextMemo;

/** What can be folded: each block in braces and each comment that takes more than one line. */
public final class FoldingRanges {
  private final String text;
  private final List<TextSpan> folds = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();

  /** The folds of one declaration, counted from its start. */
  private record InnerFolds(List<TextSpan> spans) {}

  private FoldingRanges(String text) {
    this.text = text;
  }

  /** From the opening brace to the closing one, in the order in which they close. */
  public static List<TextSpan> of(ParsedSystem parsed) {
    var folding = new FoldingRanges(parsed.text());
    for (INode node : ParseNodes.root(parsed.resource()).getChildren()) {
      if (node instanceof TextMemo memo) {
        int start = node.getTotalOffset();
        for (TextSpan fold : memo.once(InnerFolds.class, () -> folding.within(node)).spans()) {
          folding.folds.add(new TextSpan(start + fold.offset(), fold.length()));
        }
      } else {
        folding.walk(node);
      }
    }
    return folding.folds;
  }

  /** A text that has a memo has no syntax error, so its braces pair up within each declaration. */
  private InnerFolds within(INode declaration) {
    var inner = new FoldingRanges(text);
    inner.walk(declaration);
    int start = declaration.getTotalOffset();
    return new InnerFolds(
        inner.folds.stream()
            .map(fold -> new TextSpan(fold.offset() - start, fold.length()))
            .toList());
  }

  /** Xtext's iterator over the leaves takes several times as long. */
  private void walk(INode node) {
    if (node instanceof ICompositeNode parent) {
      for (INode child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
        walk(child);
      }
    } else if (node.getTotalLength() > 0) {
      take(node.getTotalOffset(), node.getTotalEndOffset());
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
