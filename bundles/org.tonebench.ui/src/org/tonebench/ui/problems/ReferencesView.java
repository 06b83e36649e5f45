package org.tonebench.ui.problems;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.tonebench.dsl.ide.names.NameSymbol;
import org.tonebench.model.text.SourceSyntax;

/** Lists the uses of a name. */
public final class ReferencesView extends PlacesView {
  public static final String ID = "org.tonebench.ui.references";

  public void show(String name, List<NameSymbol.NameOccurrence> uses) {
    Map<Path, IDocument> texts = new HashMap<>();
    show(
        uses.stream()
            .map(
                use ->
                    row(use, texts.computeIfAbsent(use.file(), file -> new Document(use.text()))))
            .toList());
    setPartName("References to " + SourceSyntax.oneLine(name));
  }

  private static PlaceRow row(NameSymbol.NameOccurrence use, IDocument text) {
    try {
      int line = text.getLineOfOffset(use.span().offset());
      return new PlaceRow(
          Optional.empty(),
          "",
          text.get(text.getLineOffset(line), text.getLineLength(line)).strip(),
          use.file(),
          line + 1,
          use.span());
    } catch (BadLocationException e) {
      throw new IllegalStateException("A use lies in its own text.", e);
    }
  }
}
