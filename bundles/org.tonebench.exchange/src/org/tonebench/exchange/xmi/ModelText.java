package org.tonebench.exchange.xmi;

import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.system.PagingSystem;

/**
 * Writes a model in the language: Xtext's serializer finds the words, and the formatter lays them
 * out.
 */
final class ModelText {
  private ModelText() {}

  /** Empty for a model that no text can say, such as one with a pager that has no name. */
  static Optional<String> of(PagingSystem model) {
    ParsedSystem empty = XmiResources.parse("");
    PagingSystem copy = EcoreUtil.copy(model);
    empty.resource().getContents().clear();
    empty.resource().getContents().add(copy);
    var words = new StringJoiner(" ");
    try {
      PagingLanguage.standalone()
          .service(Serializer.class)
          .serializeToRegions(copy)
          .regionForRootEObject()
          .getAllSemanticRegions()
          .forEach(word -> words.add(word.getText()));
    } catch (RuntimeException unsayable) {
      return Optional.empty();
    }
    String text = words.toString();
    return Optional.of(XmiResources.parse(text))
        .filter(parsed -> XmiResources.describes(parsed, model))
        .map(parsed -> TextLayout.of(parsed.resource()).applyTo(text));
  }
}
