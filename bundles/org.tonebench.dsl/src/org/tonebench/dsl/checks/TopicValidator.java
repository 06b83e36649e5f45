package org.tonebench.dsl.checks;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.tonebench.base.Durations;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;

/** One of the validators that {@link ComposedValidator} composes. */
abstract class TopicValidator extends AbstractDeclarativeValidator {
  @Override
  public void register(@Nullable EValidatorRegistrar registrar) {
    // The composing validator is registered for all of them.
  }

  protected void report(FindingKind kind, ModelPlace place, String message) {
    report(Finding.of(kind, place, message));
  }

  protected void atMost(Duration longest, EObject element, EAttribute setting) {
    if (element.eGet(setting) instanceof Duration time && time.compareTo(longest) > 0) {
      reportAbove(
          Durations.text(longest),
          ModelPlace.of(element, setting),
          "the limit here is "
              + Durations.text(longest)
              + "; "
              + Durations.text(time)
              + " is too long");
    }
  }

  /** Reports a value above its limit, with the limit as the fix. */
  protected void reportAbove(String limit, ModelPlace place, String message) {
    report(
        Finding.of(TextFinding.BAD_VALUE, place, message)
            .with(SuggestedFix.replacing("Use " + limit, place, limit)));
  }

  /** The line of {@code file} through which an imported element comes in. */
  protected static Import importOf(EObject element, PagingSystem file) {
    return file.getImports().stream()
        .filter(
            line ->
                WholeSystem.isLinked(line.getImported())
                    && new WholeSystem(line.getImported())
                        .files()
                        .contains(WholeSystem.fileOf(element)))
        .findFirst()
        .orElseThrow();
  }

  protected static String fileName(EObject element) {
    return URI.decode(element.eResource().getURI().lastSegment());
  }

  protected void report(Finding finding) {
    report(finding, TextPlaces.marked(finding.place()));
  }

  protected void report(Finding finding, INode node) {
    report(finding, node, List.of());
  }

  /** {@code more} are fixes that only the parse tree can place. */
  protected void report(Finding finding, INode node, List<TextFix> more) {
    EObject element = finding.place().element();
    String code = finding.kind().code();
    String[] data =
        Stream.concat(Stream.of(IssueData.of(finding)), more.stream().map(IssueData::encoded))
            .toArray(String[]::new);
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
