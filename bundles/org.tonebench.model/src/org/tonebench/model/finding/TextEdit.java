package org.tonebench.model.finding;

import org.eclipse.emf.ecore.EObject;

/** A change to a system's text. */
public sealed interface TextEdit {
  /** Puts {@code text} where a value, or a whole element, is written. */
  record Replace(ModelPlace place, String text) implements TextEdit {}

  /** Adds {@code text} after the end of an element. */
  record InsertAfter(EObject element, String text) implements TextEdit {}

  /** Adds a declaration at the end of the file that holds the finding. */
  record Append(String text) implements TextEdit {}
}
