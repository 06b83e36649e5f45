package org.tonebench.model.finding;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.system.Named;

/**
 * Something that the engineer should know.
 *
 * @param subjects the names of the pagers, groups, stacks, channels and encoders concerned
 */
public record Finding(
    FindingKind kind,
    Severity severity,
    ModelPlace place,
    String message,
    List<String> subjects,
    List<SuggestedFix> fixes) {
  /** A finding whose subject is the named element that holds the place, if there is one. */
  public static Finding of(FindingKind kind, ModelPlace place, String message) {
    List<String> subjects = List.of();
    for (EObject at = place.element(); at != null; at = at.eContainer()) {
      if (at instanceof Named named && named.getName() != null) {
        subjects = List.of(named.getName());
      }
    }
    return new Finding(kind, kind.severity(), place, message, subjects, List.of());
  }

  public Finding about(Collection<String> names) {
    return new Finding(
        kind, severity, place, message, List.copyOf(new LinkedHashSet<>(names)), fixes);
  }

  public Finding with(SuggestedFix fix) {
    return new Finding(
        kind,
        severity,
        place,
        message,
        subjects,
        Stream.concat(fixes.stream(), Stream.of(fix)).toList());
  }

  public Finding as(Severity other) {
    return new Finding(kind, other, place, message, subjects, fixes);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
