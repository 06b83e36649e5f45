package org.tonebench.model.finding;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A place in the model, which the language turns into a place in the text.
 *
 * @param feature null for the element as a whole
 * @param index within a list, or -1
 */
public record ModelPlace(EObject element, @Nullable EStructuralFeature feature, int index) {
  /** The element; one that has a name is marked at its name. */
  public static ModelPlace of(EObject element) {
    return new ModelPlace(element, null, -1);
  }

  public static ModelPlace of(EObject element, EStructuralFeature feature) {
    return new ModelPlace(element, feature, -1);
  }
}
