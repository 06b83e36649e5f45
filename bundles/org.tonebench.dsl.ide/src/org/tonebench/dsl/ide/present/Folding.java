package org.tonebench.dsl.ide.present;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.tonebench.dsl.ide.live.Nodes;
import org.tonebench.dsl.ide.live.Span;
import org.tonebench.dsl.load.Source;

/** What can be folded: each block in braces and each comment that takes more than one line. */
public final class Folding {
  private Folding() {}

  /** From the opening brace to the closing one, in the order in which they close. */
  public static List<Span> of(Source source) {
    String text = source.text();
    List<Span> folds = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (ILeafNode leaf : Nodes.root(source.resource()).getLeafNodes()) {
      int offset = leaf.getTotalOffset();
      if (leaf.getTotalLength() == 0) {
        continue;
      }
      char first = text.charAt(offset);
      if (first == '{') {
        open.push(offset);
      } else if (first == '}' && !open.isEmpty()) {
        int start = open.pop();
        folds.add(new Span(start, offset + 1 - start));
      } else if (text.startsWith("/*", offset)) {
        folds.add(new Span(offset, leaf.getTotalLength()));
      }
    }
    folds.removeIf(fold -> text.substring(fold.offset(), fold.end()).indexOf('\n') < 0);
    return folds;
  }
}
