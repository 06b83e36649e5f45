package org.tonebench.analysis.fleet;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.timing.CodeTimings;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;

/**
 * One address that a pager is programmed with.
 *
 * @param text in the language's syntax
 * @param source where it is written
 * @param group the group that shares it; empty for the pager's own
 */
public record HeldAddress(
    String text, PagerCode code, EObject source, Optional<PagingTarget> group) {
  /** In the order sent; empty for a digital format. */
  public List<Frequency> tones() {
    return code.tones();
  }

  /** How long its tones last, as in "1 s, no gap, 3 s"; empty for a digital format. */
  public String lengths() {
    return CodeTimings.toneLengths(code);
  }

  /** Why the pager holds it: the group's label or name, or that it is the pager's own. */
  public String purpose() {
    return group
        .map(shared -> shared.label().isBlank() ? shared.name() : shared.label())
        .orElse("Own page");
  }

  public boolean isOwn() {
    return group.isEmpty();
  }

  /** The group counts by its name, since comparing it whole takes a pass over all its members. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeldAddress held && identity().equals(held.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  private List<Object> identity() {
    return List.of(text, code, source, group.map(PagingTarget::name));
  }
}
