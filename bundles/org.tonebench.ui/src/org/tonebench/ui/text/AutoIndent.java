package org.tonebench.ui.text;

import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Indents as one types: further after an opening brace, and back for a closing one. */
@NonNullByDefault({})
final class AutoIndent extends DefaultIndentLineAutoEditStrategy {
  static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String typed = Objects.requireNonNullElse(command.text, "");
    super.customizeDocumentCommand(document, command);
    try {
      int start = document.getLineInformationOfOffset(command.offset).getOffset();
      String before = document.get(start, command.offset - start);
      if (typed.matches("\r?\n") && before.stripTrailing().endsWith("{")) {
        command.text += STEP;
      } else if (typed.equals("}") && before.isBlank() && before.endsWith(STEP)) {
        command.offset -= STEP.length();
        command.length += STEP.length();
      } else if (typed.equals("\t")) {
        command.text = STEP;
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The caret is outside the text.", e);
    }
  }
}
