package org.tonebench.exchange.xmi;

import org.eclipse.xtext.serializer.ISerializer;
import org.tonebench.dsl.load.Language;
import org.tonebench.exchange.Input;
import org.tonebench.model.system.PagingSystem;

/** Writes a model in the language, with Xtext's serializer. */
record ModelText(Language language, Input input) {
  String of(PagingSystem model) {
    ISerializer serializer = language.service(ISerializer.class);
    String text = serializer.serialize(model);
    if (!Stores.describes(text, model)) {
      throw input.refusal("holds a model that the language cannot say\n" + text);
    }
    return text;
  }
}
