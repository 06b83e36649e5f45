package org.tonebench.analysis.proof;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Waiver;

/** The pagers that an {@code accept} line allows to alert along with a target. */
public final class ExcusedPagers {
  /**
   * Whoever accepts that a pager is at risk, or has a weak tone, has not accepted that it alerts.
   */
  private static final Set<FalsingFinding> ALERTING =
      EnumSet.of(
          FalsingFinding.SAME_TONES,
          FalsingFinding.SAME_CODE,
          FalsingFinding.CLOSE_TONES,
          FalsingFinding.LONG_TONE,
          FalsingFinding.CODE_INSIDE,
          FalsingFinding.GROUP_TONE,
          FalsingFinding.ALL_FUNCTIONS,
          FalsingFinding.VOCODER_TONES,
          FalsingFinding.STACK_FALSING,
          FalsingFinding.KEY_UP_FALSING,
          FalsingFinding.SHORT_TONES);

  private ExcusedPagers() {}

  public static Set<Named> of(ResolvedSystem resolved, PagingTarget target) {
    List<String> paged =
        Stream.concat(Stream.of(target), target.entries().stream())
            .map(PagingTarget::source)
            .filter(Named.class::isInstance)
            .map(source -> ((Named) source).getName())
            .toList();
    return ALERTING.stream()
        .filter(
            kind ->
                kind != FalsingFinding.STACK_FALSING
                    || target.kind() == PagingTarget.TargetKind.STACK)
        .flatMap(
            kind -> paged.stream().flatMap(name -> resolved.acceptedCases().naming(kind, name)))
        .distinct()
        .map(Waiver::getSubjects)
        .flatMap(List::stream)
        .<Named>flatMap(
            subject ->
                subject instanceof Group group ? group.getMembers().stream() : Stream.of(subject))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
