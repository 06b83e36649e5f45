package org.tonebench.ui.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.TextDiagnostic;

/** Keeps the editor's annotations in step with the findings. Unchanged ones are not redrawn. */
final class AnnotationUpdater {
  /** More annotations than this help nobody, and would slow typing down. */
  private static final int MOST = 1000;

  private Set<Annotation> shown = Set.of();

  private record AnnotationKey(String type, String message, Position position) {}

  /**
   * The text to underline for a finding. One with no text of its own, such as a missing brace,
   * takes a character before it.
   */
  static TextSpan spanOf(TextDiagnostic finding) {
    return finding.length() > 0 || finding.offset() == 0
        ? new TextSpan(finding.offset(), finding.length())
        : new TextSpan(finding.offset() - 1, 1);
  }

  void update(IAnnotationModel model, List<TextDiagnostic> findings) {
    Map<AnnotationKey, Annotation> old = new HashMap<>();
    shown.forEach(
        mark ->
            Optional.ofNullable(model.getPosition(mark))
                .filter(position -> !position.isDeleted())
                .ifPresent(
                    position ->
                        old.put(
                            new AnnotationKey(mark.getType(), mark.getText(), position), mark)));
    Set<Annotation> kept = new HashSet<>();
    Map<Annotation, Position> added = new HashMap<>();
    findings.stream()
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .limit(MOST)
        .forEach(
            finding -> {
              var position = new Position(spanOf(finding).offset(), spanOf(finding).length());
              Annotation same =
                  old.get(
                      new AnnotationKey(finding.severity().name(), finding.message(), position));
              if (same != null) {
                kept.add(same);
              } else {
                added.put(new FindingAnnotation(finding), position);
              }
            });
    ((IAnnotationModelExtension) model)
        .replaceAnnotations(
            shown.stream().filter(mark -> !kept.contains(mark)).toArray(Annotation[]::new), added);
    kept.addAll(added.keySet());
    shown = kept;
  }
}
