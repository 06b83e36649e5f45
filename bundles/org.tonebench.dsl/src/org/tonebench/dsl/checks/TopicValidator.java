package org.tonebench.dsl.checks;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.Place;

/** One of the validators that {@link Validators} composes. */
abstract class TopicValidator extends AbstractDeclarativeValidator {
  @Override
  public void register(@Nullable EValidatorRegistrar registrar) {
    // The composing validator is registered for all of them.
  }

  protected void report(FindingKind kind, Place place, String message) {
    report(Finding.of(kind, place, message));
  }

  protected void report(Finding finding) {
    INode node = TextPlaces.marked(finding.place());
    EObject element = finding.place().element();
    String code = finding.kind().code();
    String[] data = IssueData.of(finding);
    switch (finding.severity()) {
      case ERROR ->
          acceptError(finding.message(), element, node.getOffset(), node.getLength(), code, data);
      case WARNING ->
          acceptWarning(finding.message(), element, node.getOffset(), node.getLength(), code, data);
      default ->
          acceptInfo(finding.message(), element, node.getOffset(), node.getLength(), code, data);
    }
  }
}
