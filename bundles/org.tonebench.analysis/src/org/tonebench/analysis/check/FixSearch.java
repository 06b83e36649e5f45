package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.assign.RecodingCosts;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.analysis.falsing.ConflictParty;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;

/**
 * Finds the fixes that need a search for a safe code. One assigner supplies them all, so any of
 * them can be applied together.
 */
final class FixSearch {
  private static final int MOST_SEARCHES = 50;
  private static final int FEWEST_SEARCHES = 3;
  static final int MOST_MOVED = 20;

  /**
   * A search tests every distinct page of the system once. This bounds the tests of all searches
   * together.
   */
  private static final int MOST_PAGE_TESTS = 300_000;

  private final ResolvedSystem resolved;
  private final RecodingCosts costs;
  private final Map<Address, Optional<SafeCode>> safeCodes = new HashMap<>();
  private final Map<EObject, Boolean> freeInItsFile = new HashMap<>();
  private @Nullable CodeAssigner assigner;
  private int searches;

  /** With {@code importsOpen}, every file counts as the main one. */
  FixSearch(ResolvedSystem resolved, boolean importsOpen) {
    this.resolved = resolved;
    costs =
        new RecodingCosts(
            resolved, file -> importsOpen || file == resolved.system().root(), Set.of());
    searches =
        Math.max(
            FEWEST_SEARCHES,
            Math.min(MOST_SEARCHES, MOST_PAGE_TESTS / (resolved.distinctPages().size() + 1)));
  }

  /** Whether another search may be made. Later findings get theirs once the first are mended. */
  boolean allowsSearch() {
    return searches-- > 0;
  }

  /** False where no search is left, and none of these has its code from an earlier one. */
  boolean mayMoveAny(List<ConflictParty> parties) {
    return searches > 0
        || parties.stream().map(ConflictParty::source).anyMatch(safeCodes::containsKey);
  }

  /**
   * The safe code for an address, even when no more searches are allowed. It is the same each time.
   */
  Optional<SafeCode> safeCode(Address address) {
    CodeAssigner known = assigner;
    if (known == null) {
      known = new CodeAssigner(resolved);
      assigner = known;
    }
    return safeCodes.computeIfAbsent(address, known::replace);
  }

  /** The nearest safe code, where the address can be changed and another search is allowed. */
  Optional<SuggestedFix> safeCode(String name, EObject source, Predicate<SafeCode> wanted) {
    return safeCodes(List.of(new ConflictParty(name, "", source)), wanted);
  }

  /** The same for several, in one fix; empty unless each gets a code. */
  Optional<SuggestedFix> safeCodes(List<ConflictParty> parties, Predicate<SafeCode> wanted) {
    return parties.stream().map(ConflictParty::source).allMatch(this::canChange)
        ? moving(parties, wanted)
        : Optional.empty();
  }

  /**
   * Of several sets of addresses, the one that touches the fewest pagers. One in an imported file
   * is taken only where the main file has none, as when two neighbours' pagers clash.
   */
  Optional<List<ConflictParty>> cheapest(Stream<List<ConflictParty>> sides) {
    return sides
        .filter(side -> !side.isEmpty() && side.size() <= MOST_MOVED && canChangeInOneFile(side))
        .min(
            Comparator.comparing((List<ConflictParty> side) -> !isInMainFile(side.get(0).source()))
                .thenComparingLong(
                    side ->
                        RecodingCosts.pagersTouched(
                            side.stream().map(ConflictParty::source).toList()))
                .thenComparingInt(List::size));
  }

  private boolean canChangeInOneFile(List<ConflictParty> side) {
    PagingSystem own = WholeSystem.fileOf(side.get(0).source());
    return side.stream()
        .map(ConflictParty::source)
        .allMatch(source -> WholeSystem.fileOf(source) == own && isFreeInItsFile(source));
  }

  private boolean isFreeInItsFile(EObject source) {
    return freeInItsFile.computeIfAbsent(
        source,
        key ->
            new RecodingCosts(resolved, file -> file == WholeSystem.fileOf(source), Set.of())
                .lockOn(source, "")
                .isEmpty());
  }

  /** Safe codes for addresses that are known to be free to change. */
  Optional<SuggestedFix> moving(List<ConflictParty> parties, Predicate<SafeCode> wanted) {
    if (parties.size() > MOST_MOVED
        || !parties.stream().map(ConflictParty::source).allMatch(safeCodes::containsKey)
            && !allowsSearch()) {
      return Optional.empty();
    }
    List<TextEdit> edits = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (ConflictParty party : parties) {
      var address = (Address) party.source();
      Optional<SafeCode> safeCode = safeCode(address).filter(wanted);
      if (safeCode.isEmpty()) {
        return Optional.empty();
      }
      edits.add(safeCode.get().replacing(address));
      texts.add(safeCode.get().text());
    }
    String names = EnglishText.and(parties.stream().map(ConflictParty::name).distinct().toList());
    return Optional.of(
        new SuggestedFix(
            "Give "
                + names
                + (texts.size() == 1
                    ? " the nearest safe code, " + texts.get(0)
                    : " the nearest safe codes"),
            edits));
  }

  /** Whether an element is an address of the main file that can be changed on its own. */
  boolean canChange(EObject source) {
    return costs.lockOn(source, "").isEmpty();
  }

  boolean isInMainFile(EObject element) {
    return costs.mayEdit(element);
  }

  /** A name that starts with {@code stem} and is not taken. */
  String freeName(String stem) {
    return resolved.find(stem).isEmpty()
        ? stem
        : new NewPagers(resolved, Optional.empty(), stem).nextName();
  }
}
