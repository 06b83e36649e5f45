package org.tonebench.model.finding;

import org.eclipse.emf.ecore.EObject;

/** A change to a system's text. */
public sealed interface Edit {
  /** Puts {@code text} where a value, or a whole element, is written. */
  record Replace(Place place, String text) implements Edit {}

  /** Adds {@code text} after the end of an element. */
  record InsertAfter(EObject element, String text) implements Edit {}

  /** Adds a declaration at the end of the file that holds the finding. */
  record Append(String text) implements Edit {}
}
