package org.tonebench.model.finding;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.system.Encoder;

/** A change to a system's text. */
public sealed interface TextEdit {
  /** The element that it changes or follows; empty for a new declaration. */
  default Optional<EObject> changedElement() {
    if (this instanceof Replace replace) {
      return Optional.of(replace.place().element());
    }
    if (this instanceof WriteSettings write) {
      return Optional.of(write.place().element());
    }
    return this instanceof InsertAfter insert ? Optional.of(insert.element()) : Optional.empty();
  }

  /** Puts {@code text} where a value, or a whole element, is written. */
  record Replace(ModelPlace place, String text) implements TextEdit {}

  /** Adds {@code text} after the end of an element. */
  record InsertAfter(EObject element, String text) implements TextEdit {}

  /**
   * Writes the settings of a model object into an encoder's text, one a line.
   *
   * @param settings has only its make, and what is to be written
   * @param replacing whether they take the place of what is written there, or follow it
   */
  record WriteSettings(ModelPlace place, Encoder settings, boolean replacing) implements TextEdit {}

  /** Adds a setting as the last within an element's braces. */
  record InsertInside(EObject element, String text) implements TextEdit {}

  /** Adds a declaration at the end of the file that holds the finding. */
  record Append(String text) implements TextEdit {}
}
