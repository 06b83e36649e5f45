package org.tonebench.analysis.repair;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.model.finding.ModelPlace;

/**
 * An encoder's line that gives settings to one code or a range of codes. It is read by the names of
 * its features, since the makes' models are not known here.
 */
record CodeSettingsLine(EObject element, String first, String last) {
  private static final String CLASS_NAME = "CodeRange";
  private static final String FIRST = "first";

  /** Empty for any other element, and for a substitute, whose own code is no pager's. */
  static Optional<CodeSettingsLine> of(EObject element) {
    if (!CLASS_NAME.equals(element.eClass().getName()) || text(element, "substitute").isPresent()) {
      return Optional.empty();
    }
    return text(element, FIRST)
        .map(first -> new CodeSettingsLine(element, first, text(element, "last").orElse(first)));
  }

  /** "037", or "030 to 039". */
  String codes() {
    return first.equals(last) ? first : first + " to " + last;
  }

  boolean covers(String keys) {
    return keys.length() == first.length()
        && first.compareTo(keys) <= 0
        && keys.compareTo(last) <= 0;
  }

  /** Whether another line of the encoder has settings for this code. */
  boolean hasSiblingFor(String keys) {
    return element.eContainer().eContents().stream()
        .flatMap(sibling -> of(sibling).stream())
        .anyMatch(line -> line.covers(keys));
  }

  ModelPlace firstPlace() {
    return ModelPlace.of(element, element.eClass().getEStructuralFeature(FIRST));
  }

  private static Optional<String> text(EObject element, String name) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    return feature == null
        ? Optional.empty()
        : Optional.ofNullable(element.eGet(feature)).map(String::valueOf);
  }
}
