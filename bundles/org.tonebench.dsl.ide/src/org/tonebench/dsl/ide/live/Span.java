package org.tonebench.dsl.ide.live;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.ITextRegion;

/** A stretch of a text. */
public record Span(int offset, int length) {
  /** A node's text, without the spaces and comments around it. */
  public static Span of(INode node) {
    ITextRegion region = node.getTextRegion();
    return new Span(region.getOffset(), region.getLength());
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at {@code position} is in it or at its edge. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }
}
