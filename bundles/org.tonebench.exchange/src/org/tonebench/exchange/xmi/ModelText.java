package org.tonebench.exchange.xmi;

import java.util.Optional;
import org.tonebench.dsl.formatting.TextLayout;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.printing.ModelPrinter;
import org.tonebench.model.system.PagingSystem;

/** Writes a model in the language: the printer finds the words, and the formatter lays them out. */
final class ModelText {
  private ModelText() {}

  /** Empty for a model that no text can say, such as one with a pager that has no name. */
  static Optional<String> of(PagingSystem model) {
    return PagingLanguage.standalone()
        .service(ModelPrinter.class)
        .words(model)
        .map(StoredModels::parse)
        .filter(parsed -> StoredModels.describes(parsed, model))
        .map(parsed -> TextLayout.of(parsed.resource()).applyTo(parsed.text()));
  }
}
