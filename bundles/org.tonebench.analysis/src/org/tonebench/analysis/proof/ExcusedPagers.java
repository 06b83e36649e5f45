package org.tonebench.analysis.proof;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Waiver;

/** The pagers that an {@code accept} line allows to alert along with a target. */
public final class ExcusedPagers {
  private ExcusedPagers() {}

  public static Set<Named> of(ResolvedSystem resolved, PagingTarget target) {
    List<EObject> paged =
        Stream.concat(Stream.of(target), target.entries().stream())
            .map(PagingTarget::source)
            .toList();
    return resolved.system().all(PagingSystem::getWaivers).stream()
        .filter(waiver -> !FalsingFinding.STACK_PAIRS.code().equals(waiver.getFinding()))
        .map(Waiver::getSubjects)
        .filter(subjects -> !Collections.disjoint(subjects, paged))
        .flatMap(List::stream)
        .<Named>flatMap(
            subject ->
                subject instanceof Group group ? group.getMembers().stream() : Stream.of(subject))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
