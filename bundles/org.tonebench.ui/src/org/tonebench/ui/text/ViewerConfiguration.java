package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.ui.CurrentSystem;

/** Joins the language's services to the viewer. */
@NonNullByDefault({})
final class ViewerConfiguration extends SourceViewerConfiguration {
  private final LiveText text;
  private final SyntaxColouring colouring;
  private final QuickFixProcessor fixes;

  ViewerConfiguration(LiveText text, SyntaxColouring colouring) {
    this.text = text;
    this.colouring = colouring;
    fixes = new QuickFixProcessor(text);
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    var reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    var assistant = new ContentAssistant(true);
    assistant.setContentAssistProcessor(
        new CompletionProcessor(text), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    assistant.enableColoredLabels(true);
    assistant.setRestoreCompletionProposalSize(CompletionProcessor.popupSize());
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    var assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(fixes);
    assistant.addCompletionListener(fixes);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    assistant.setRestoreCompletionProposalSize(fixes.popupSize());
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new TextHovers(text, fixes);
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return new TextHovers(text, fixes);
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    // With no presenter, users' text is never taken for HTML.
    return parent ->
        new DefaultInformationControl(
            parent, (DefaultInformationControl.IInformationPresenter) null);
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {
      (any, region, several) -> {
        IHyperlink[] links =
            text.fresh().flatMap(parsed -> NameSymbol.at(parsed, region.getOffset())).stream()
                .flatMap(
                    symbol ->
                        symbol
                            .declaration()
                            .map(to -> new DeclarationLink(symbol.span(), to))
                            .stream())
                .toArray(IHyperlink[]::new);
        return links.length == 0 ? null : links;
      }
    };
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new AutoIndent()};
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"// ", "//", ""};
  }

  @Override
  public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {AutoIndent.STEP, "\t", " ", ""};
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return AutoIndent.STEP.length();
  }

  @Override
  public IUndoManager getUndoManager(ISourceViewer viewer) {
    return new TextViewerUndoManager(500);
  }

  private record DeclarationLink(TextSpan from, NameSymbol.NameOccurrence to)
      implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return getHyperlinkText();
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      CurrentSystem.get().edit(to.file(), to.span().offset(), to.span().length());
    }
  }
}
