package org.tonebench.ui.text;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.ui.PlatformUI;
import org.tonebench.dsl.ide.assist.CompletionService;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.files.FileDocuments;

/** Works out the proposals, off the UI thread. */
@NonNullByDefault({})
final class CompletionProcessor implements IContentAssistProcessor {
  private final LiveText text;

  CompletionProcessor(LiveText text) {
    this.text = text;
  }

  /** Wide enough for a capcode with five tones. */
  static IDialogSettings popupSize() {
    var size = new DialogSettings("popup");
    size.put(ContentAssistant.STORE_SIZE_X, 460);
    size.put(ContentAssistant.STORE_SIZE_Y, 240);
    return size;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    Map<Path, String> texts =
        PlatformUI.getWorkbench().getDisplay().syncCall(FileDocuments.INSTANCE::texts);
    String whole = texts.getOrDefault(text.file(), "");
    ParsedSystem parsed =
        text.fresh()
            .filter(known -> known.text().equals(whole))
            .orElseGet(() -> TextAnalyser.parse(whole, text.file(), texts));
    int caret = Math.min(offset, whole.length());
    CompletionService completion = CompletionService.at(parsed, caret, texts);
    return completion.proposals().stream()
        .map(
            proposal ->
                new InsertedProposal(
                    proposal, completion.replaced().offset(), completion.replaced().end() - caret))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
