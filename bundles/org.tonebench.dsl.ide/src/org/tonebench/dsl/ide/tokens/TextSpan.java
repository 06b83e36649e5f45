package org.tonebench.dsl.ide.tokens;

import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.ITextRegion;

/** A stretch of a text. */
public record TextSpan(int offset, int length) {
  /** A node's text, without the spaces and comments around it. */
  public static TextSpan of(INode node) {
    ITextRegion region = node.getTextRegion();
    return new TextSpan(region.getOffset(), region.getLength());
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret at {@code position} is in it or at its edge. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }
}
