package org.tonebench.analysis.assign;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;

/**
 * Which addresses may change, and which pagers must then be reprogrammed. A quick fix and a repair
 * both go by it.
 *
 * @param open the files that may be edited
 * @param locks the names of pagers and groups that count as locked, though they do not say so
 */
public record RecodingCosts(
    ResolvedSystem resolved, Predicate<PagingSystem> open, Set<String> locks) {

  /**
   * Why an address must stay.
   *
   * @param names the pagers and groups that hold it in place
   */
  public record CodeLock(List<String> names, String reason) {}

  /** The pager that has an address, or the members of the group that has it. */
  public static List<Pager> holders(EObject source) {
    if (source.eContainer() instanceof Group group) {
      return group.getMembers().stream().filter(WholeSystem::isLinked).distinct().toList();
    }
    return source.eContainer() instanceof Pager pager ? List.of(pager) : List.of();
  }

  /** How many physical pagers hold any of the addresses. One that holds several counts once. */
  public static long pagersTouched(Collection<? extends EObject> sources) {
    Set<Pager> pagers = new HashSet<>();
    sources.forEach(source -> pagers.addAll(holders(source)));
    return pagers.stream().mapToLong(WholeSystem::countOf).sum();
  }

  public boolean mayEdit(EObject element) {
    return open.test(WholeSystem.fileOf(element));
  }

  /**
   * What keeps a code as it is. A pager that cannot be reprogrammed keeps its groups' codes too.
   *
   * @param name the pager or group that is paged by it
   */
  public Optional<CodeLock> lockOn(EObject source, String name) {
    if (!(source instanceof Address) || !(source.eContainer() instanceof Callee owner)) {
      return lock(List.of(name), name + " takes its tones from a radio's own tables");
    }
    List<Pager> holders = holders(source);
    List<String> locked =
        Stream.concat(Stream.of(owner), holders.stream())
            .filter(callee -> callee.isLocked() || locks.contains(callee.getName()))
            .map(Callee::getName)
            .distinct()
            .toList();
    if (!locked.isEmpty()) {
      return lock(
          locked,
          EnglishText.and(locked)
              + (locked.contains(name) ? "" : " of " + name)
              + (locked.size() == 1 ? " is locked" : " are locked"));
    }
    if (!mayEdit(owner)) {
      return lock(List.of(name), name + " is in an imported file");
    }
    List<String> imported =
        holders.stream().filter(pager -> !mayEdit(pager)).map(Pager::getName).toList();
    if (!imported.isEmpty()) {
      return lock(imported, name + " has " + EnglishText.and(imported) + " of an imported file");
    }
    return holders.stream()
        .filter(this::hasOwnTables)
        .map(Pager::getName)
        .findFirst()
        .flatMap(
            radio ->
                lock(
                    List.of(radio),
                    radio + " of " + name + " takes its tones from its own tables"));
  }

  /** A radio with its own tone tables keeps its tones when its group's address changes. */
  private boolean hasOwnTables(Pager pager) {
    return pager.getAddresses().isEmpty() && resolved.receivers().containsKey(pager);
  }

  private static Optional<CodeLock> lock(List<String> names, String reason) {
    return Optional.of(new CodeLock(names, reason));
  }
}
