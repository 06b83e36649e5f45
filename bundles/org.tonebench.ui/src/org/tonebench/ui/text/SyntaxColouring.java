package org.tonebench.ui.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.tonebench.dsl.ide.tokens.SyntaxHighlighting;
import org.tonebench.dsl.ide.tokens.TextSpan;

/** Colours the text from its last analysis, and moves the colours with the text until the next. */
@NonNullByDefault({})
final class SyntaxColouring
    implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
  private List<SyntaxHighlighting.StyledToken> tokens = List.of();

  /** Returns whether any colour changes. */
  boolean set(List<SyntaxHighlighting.StyledToken> latest) {
    boolean changed = !tokens.equals(latest);
    tokens = latest;
    return changed;
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int end = damage.getOffset() + damage.getLength();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (SyntaxHighlighting.StyledToken token : tokens) {
      int from = Math.max(damage.getOffset(), token.span().offset());
      int to = Math.min(end, token.span().end());
      if (from < to) {
        presentation.addStyleRange(TextColours.range(new TextSpan(from, to - from), token.style()));
      }
    }
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent change, boolean repartitioned) {
    return new Region(change.getOffset(), change.getText() == null ? 0 : change.getText().length());
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent change) {
    int end = change.getOffset() + change.getLength();
    int growth = (change.getText() == null ? 0 : change.getText().length()) - change.getLength();
    List<SyntaxHighlighting.StyledToken> moved = new ArrayList<>();
    for (SyntaxHighlighting.StyledToken token : tokens) {
      TextSpan span = token.span();
      if (span.offset() >= end) {
        moved.add(
            new SyntaxHighlighting.StyledToken(
                new TextSpan(span.offset() + growth, span.length()), token.style()));
      } else if (span.end() < change.getOffset()) {
        moved.add(token);
      } else if (span.offset() <= change.getOffset() && end <= span.end()) {
        moved.add(
            new SyntaxHighlighting.StyledToken(
                new TextSpan(span.offset(), span.length() + growth), token.style()));
      }
    }
    tokens = moved;
  }

  @Override
  public void documentChanged(DocumentEvent change) {
    // The tokens have moved already.
  }

  @Override
  public void setDocument(IDocument document) {
    // The tokens come from the analysis.
  }
}
