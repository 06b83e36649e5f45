package org.tonebench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Waiver;

/** A system's {@code accept} lines. The model calls each one a waiver. */
public final class AcceptedCases {
  private final Function<String, Optional<PagingTarget>> targets;
  private final Map<String, List<Waiver>> bySubject = new HashMap<>();
  private final Map<Waiver, Set<String>> names = new LinkedHashMap<>();

  AcceptedCases(WholeSystem system, Function<String, Optional<PagingTarget>> targets) {
    this.targets = targets;
    for (Waiver waiver : system.all(PagingSystem::getWaivers)) {
      Set<String> named = new LinkedHashSet<>();
      for (Named subject : waiver.getSubjects()) {
        if (WholeSystem.isLinked(subject) && named.add(subject.getName())) {
          bySubject.computeIfAbsent(subject.getName(), name -> new ArrayList<>()).add(waiver);
        }
      }
      names.put(waiver, named);
    }
  }

  public Set<Waiver> all() {
    return Collections.unmodifiableSet(names.keySet());
  }

  public Set<String> namesIn(Waiver waiver) {
    return Collections.unmodifiableSet(names.getOrDefault(waiver, Set.of()));
  }

  /** The waivers for one kind of finding that name a subject. */
  public Stream<Waiver> naming(FindingKind kind, String subject) {
    return bySubject.getOrDefault(subject, List.of()).stream()
        .filter(waiver -> kind.code().equals(waiver.getFinding()));
  }

  /** The waiver that accepts a finding: one that names all the pagers and groups concerned. */
  public Optional<Waiver> accepting(FindingKind kind, List<String> subjects) {
    return subjects.stream()
        .flatMap(subject -> naming(kind, subject))
        .distinct()
        .filter(waiver -> leftOut(waiver, subjects).isEmpty())
        .findFirst();
  }

  /**
   * The pagers and groups of a finding that a waiver does not name, so that a pager added later is
   * never accepted unseen. Naming a group covers its members, and naming a stack covers its
   * entries.
   */
  public List<String> leftOut(Waiver waiver, List<String> subjects) {
    Set<String> covered = new HashSet<>(namesIn(waiver));
    subjects.stream()
        .filter(namesIn(waiver)::contains)
        .flatMap(name -> targets.apply(name).stream())
        .forEach(
            target -> {
              target.pagers().forEach(pager -> covered.add(pager.getName()));
              target.entries().forEach(entry -> covered.add(entry.name()));
            });
    List<PagingTarget> open =
        subjects.stream()
            .filter(name -> !covered.contains(name))
            .flatMap(name -> targets.apply(name).stream())
            .toList();
    // A group call that exists only in radios' tone tables has no name to accept.
    return open.stream()
        .filter(
            target ->
                target.kind() != PagingTarget.TargetKind.STACK && target.source() instanceof Callee)
        .map(PagingTarget::name)
        .toList();
  }
}
