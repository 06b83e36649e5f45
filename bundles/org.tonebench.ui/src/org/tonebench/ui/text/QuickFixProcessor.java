package org.tonebench.ui.text;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;

/** Offers the fixes of the findings at the caret, or else on its line. */
@NonNullByDefault({})
final class QuickFixProcessor implements IQuickAssistProcessor, ICompletionListener {
  private final LiveText text;
  private volatile boolean showing;

  QuickFixProcessor(LiveText text) {
    this.text = text;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ParsedSystem parsed = text.now();
    int caret = context.getOffset();
    var line = new TextSpan(parsed.text().lastIndexOf('\n', caret - 1) + 1, 0);
    List<TextDiagnostic> fixable =
        text.findings().stream().filter(finding -> !finding.fixes().isEmpty()).toList();
    List<TextDiagnostic> here =
        fixable.stream()
            .filter(finding -> AnnotationUpdater.spanOf(finding).touches(caret))
            .toList();
    return (here.isEmpty()
            ? fixable.stream()
                .filter(finding -> finding.offset() - finding.column() + 1 == line.offset())
            : here.stream())
        .flatMap(finding -> finding.fixes().stream())
        .distinct()
        .map(fix -> new FixProposal(fix, parsed))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof FindingAnnotation;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return "There is nothing to fix on this line.";
  }

  boolean areShowing() {
    return showing;
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent session) {
    showing = true;
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent session) {
    showing = false;
  }

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
    // Nothing is previewed.
  }

  private final class FixProposal implements ICompletionProposal {
    private final TextFix fix;
    private final ParsedSystem parsed;

    FixProposal(TextFix fix, ParsedSystem parsed) {
      this.fix = fix;
      this.parsed = parsed;
    }

    @Override
    public void apply(IDocument document) {
      if (document.get().equals(parsed.text())) {
        text.apply(fix);
      }
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public Image getImage() {
      return null;
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }
}
