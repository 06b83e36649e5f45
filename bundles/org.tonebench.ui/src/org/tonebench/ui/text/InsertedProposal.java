package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextStyle;
import org.tonebench.dsl.ide.assist.CompletionProposal;
import org.tonebench.ui.UserNotices;

/** A completion proposal. After a template is inserted, Tab moves between its placeholders. */
@NonNullByDefault({})
final class InsertedProposal
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private static final char EDGE = '\0';

  private final CompletionProposal proposal;
  private final int start;
  private final int afterCaret;
  private Point selection;

  /**
   * Makes one that replaces the word around the caret.
   *
   * @param afterCaret how much of that word is after the caret
   */
  InsertedProposal(CompletionProposal proposal, int start, int afterCaret) {
    this.proposal = proposal;
    this.start = start;
    this.afterCaret = afterCaret;
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int keys, int caret) {
    IDocument document = viewer.getDocument();
    // Every second piece is a placeholder.
    String[] pieces =
        proposal
            .text((number, value) -> EDGE + value + EDGE)
            .replace("\n", TextUtilities.getDefaultLineDelimiter(document))
            .split(String.valueOf(EDGE), -1);
    String whole = String.join("", pieces);
    try {
      int selected = viewer.getSelectedRange().y;
      document.replace(start, caret + Math.max(afterCaret, selected) - start, whole);
      selection = new Point(start + whole.length(), 0);
      if (pieces.length > 1) {
        visitBlanks(viewer, pieces);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The proposal is for another text.", e);
    }
  }

  private void visitBlanks(ITextViewer viewer, String[] pieces) throws BadLocationException {
    var blanks = new LinkedModeModel();
    int offset = start;
    for (int i = 0; i < pieces.length; offset += pieces[i++].length()) {
      if (i % 2 == 1) {
        var blank = new LinkedPositionGroup();
        blank.addPosition(new LinkedPosition(viewer.getDocument(), offset, pieces[i].length(), i));
        blanks.addGroup(blank);
      }
    }
    blanks.forceInstall();
    var tabs = new LinkedModeUI(blanks, viewer);
    tabs.setExitPosition(viewer, offset, 0, Integer.MAX_VALUE);
    tabs.enter();
    selection =
        new Point(tabs.getSelectedRegion().getOffset(), tabs.getSelectedRegion().getLength());
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent change) {
    try {
      return caret >= start && proposal.matches(document.get(start, caret - start));
    } catch (BadLocationException outside) {
      return false;
    }
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append(
            proposal.detail().isEmpty() ? "" : "   " + proposal.detail(),
            new StyledString.Styler() {
              @Override
              public void applyStyles(TextStyle style) {
                style.foreground = TextColours.quiet();
              }
            });
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public String getAdditionalProposalInfo() {
    return proposal.explanation().isEmpty()
        ? null
        : UserNotices.wrapped(String.join("\n", proposal.explanation()));
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("The list applies it through the viewer.");
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // Nothing is previewed.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Nothing was previewed.
  }
}
