package org.tonebench.ui.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.ide.assist.CompletedFixes;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.WorkbenchWording;
import org.tonebench.ui.WrappedText;
import org.tonebench.ui.help.HelpIndex;
import org.tonebench.ui.help.HelpWindow;

/**
 * Offers the fixes of the findings at the caret, or else on its line. Where there is none, it says
 * so.
 */
@NonNullByDefault({})
final class QuickFixProcessor implements IQuickAssistProcessor, ICompletionListener {
  private static final int MARGINS = 70;
  private static final int ROW_HEIGHT = 26;

  private final IDialogSettings popupSize = CompletionProcessor.popupSize();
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
    List<TextDiagnostic> here =
        text.findings().stream()
            .filter(finding -> AnnotationUpdater.spanOf(finding).touches(caret))
            .toList();
    List<TextDiagnostic> findings =
        here.stream().anyMatch(finding -> !finding.fixes().isEmpty())
            ? here
            : text.findings().stream()
                .filter(
                    finding ->
                        here.contains(finding)
                            || finding.offset() - finding.column() + 1 == line.offset())
                .toList();
    List<FixProposal> offers = new ArrayList<>();
    findings.stream()
        .flatMap(finding -> finding.fixes().stream())
        .distinct()
        .map(fix -> CompletedFixes.of(fix, parsed, CurrentSystem.get().openTexts()))
        .forEach(
            fix -> offers.add(new FixProposal(fix.title(), "", () -> applyIfCurrent(fix, parsed))));
    findings.stream()
        .filter(finding -> finding.fixes().isEmpty())
        .map(QuickFixProcessor::explanation)
        .forEach(offers::add);
    if (offers.isEmpty()) {
      offers.add(new FixProposal("There is nothing to fix on this line", "", () -> {}));
    }
    return fitted(offers, context.getSourceViewer().getTextWidget());
  }

  /** The size of the list, which the assistant reads each time that it opens one. */
  IDialogSettings popupSize() {
    return popupSize;
  }

  private void applyIfCurrent(TextFix fix, ParsedSystem parsed) {
    if (text.now().text().equals(parsed.text())) {
      text.apply(fix);
    }
  }

  private static FixProposal explanation(TextDiagnostic finding) {
    return new FixProposal(
        "No automatic fix for " + finding.code() + ": open the manual",
        WorkbenchWording.of(finding.message()),
        () -> HelpIndex.ofFinding(finding.code()).ifPresent(HelpWindow::open));
  }

  /**
   * Widens the list to its longest title. One that the window cannot hold is repeated beside it.
   */
  private ICompletionProposal[] fitted(List<FixProposal> offers, Control editor) {
    var measure = new WrappedText(editor.getShell());
    int room = editor.getShell().getSize().x * 2 / 3;
    int longest = offers.stream().mapToInt(offer -> measure.widthOf(offer.title())).max().orElse(0);
    popupSize.put(ContentAssistant.STORE_SIZE_X, Math.min(room, longest) + MARGINS);
    popupSize.put(
        ContentAssistant.STORE_SIZE_Y,
        MARGINS / 2 + ROW_HEIGHT * Math.min(10, Math.max(2, offers.size())));
    return offers.stream()
        .map(
            offer ->
                measure.widthOf(offer.title()) > room
                    ? new FixProposal(offer.title(), offer.title(), offer.action())
                    : offer)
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
    return null;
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

  @NonNullByDefault({})
  private record FixProposal(String title, String detail, Runnable action)
      implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      action.run();
    }

    @Override
    public String getDisplayString() {
      return title;
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return detail.isEmpty() ? null : UserNotices.wrapped(detail);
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
