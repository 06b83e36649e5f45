package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.repair.RepairChange.RepairedPart;
import org.tonebench.analysis.repair.solver.SearchBudget;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Named;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.WrittenSetting;

/**
 * Applies the fixes of {@code check} that cost no pager: those that change only a stack or an
 * encoder. A fix is kept if it leaves less to mend, and breaks nothing.
 */
final class FreeFixes {
  private final SearchBudget budget;
  private final List<RepairChange> changes = new ArrayList<>();
  private final Set<List<String>> failed = new HashSet<>();
  private RepairTrial trial;

  private record FreeFix(AirView view, Named owner, RepairedPart part, SuggestedFix fix) {
    List<String> identity() {
      return List.of(owner.getName(), fix.title());
    }
  }

  FreeFixes(RepairTrial trial, SearchBudget budget) {
    this.trial = trial;
    this.budget = budget;
    // While single pages clash, stacks cannot be judged, and their codes may yet change.
    if (!trial.hasClashes()) {
      for (List<FreeFix> fixes = offered(); !fixes.isEmpty(); fixes = offered()) {
        applySome(fixes);
      }
    }
  }

  RepairTrial result() {
    return trial;
  }

  List<RepairChange> changes() {
    return changes;
  }

  /** Whether a text is better than another, and no pager is the worse for it. */
  static boolean improves(RepairTrial changed, RepairTrial old) {
    return changed.faultCount() < old.faultCount()
        && changed.errorsAddedTo(old).isEmpty()
        && changed.lostSince(old).isEmpty();
  }

  /** All at once as a rule. Where that fails, the fix that is to blame is found by halving. */
  private void applySome(List<FreeFix> fixes) {
    for (List<FreeFix> some = fixes; ; some = some.subList(0, some.size() / 2)) {
      budget.stopIfCancelled();
      Optional<RepairTrial> changed =
          some.get(0)
              .view()
              .text()
              .edited(some.stream().flatMap(free -> free.fix().edits().stream()).toList())
              .map(text -> new RepairTrial(text, trial.options()))
              .filter(next -> improves(next, trial));
      if (changed.isPresent()) {
        some.forEach(free -> changes.add(change(free, changed.get())));
        trial = changed.get();
        return;
      }
      if (some.size() == 1) {
        failed.add(some.get(0).identity());
        return;
      }
    }
  }

  /** One fix for each stack or encoder, from the first view that has any. */
  private List<FreeFix> offered() {
    for (AirView view : trial.views()) {
      Map<Named, FreeFix> byOwner = new LinkedHashMap<>();
      Stream.concat(trial.toClear(view).stream(), trial.worthClearing(view).stream())
          .flatMap(
              finding ->
                  fixesOf(finding)
                      .flatMap(fix -> free(view, finding, fix).stream())
                      .filter(free -> !failed.contains(free.identity()))
                      .limit(1))
          .forEach(free -> byOwner.putIfAbsent(free.owner(), free));
      if (!byOwner.isEmpty()) {
        // An encoder's gap may mend many stacks, which then need no change of their own.
        List<FreeFix> ofEncoders =
            byOwner.values().stream().filter(free -> free.part() == RepairedPart.ENCODER).toList();
        return ofEncoders.isEmpty() ? List.copyOf(byOwner.values()) : ofEncoders;
      }
    }
    return List.of();
  }

  private static Stream<SuggestedFix> fixesOf(Finding finding) {
    return Stream.concat(
        finding.fixes().stream(),
        finding.place().element() instanceof Stack stack ? StackOrders.of(stack) : Stream.empty());
  }

  private Optional<FreeFix> free(AirView view, Finding finding, SuggestedFix fix) {
    List<Optional<EObject>> owners =
        fix.edits().stream()
            .map(edit -> edit.changedElement().map(FreeFixes::declarationOf))
            .distinct()
            .toList();
    if (owners.size() != 1
        || owners.get(0).isEmpty()
        || !(owners.get(0).get() instanceof Named owner)
        || !trial.options().imports()
            && WholeSystem.fileOf(owner) != view.resolved().system().root()) {
      return Optional.empty();
    }
    if (owner instanceof Stack || owner instanceof Encoder) {
      return Optional.of(
          new FreeFix(
              view,
              owner,
              owner instanceof Stack ? RepairedPart.STACK : RepairedPart.ENCODER,
              fix));
    }
    // A make has timings of its own, so the one in its address only says what is sent.
    return view.codes()
        .find(finding.place().element())
        .filter(
            code ->
                finding.kind() == FalsingFinding.MISSED_PAGE && code.name().equals(owner.getName()))
        .filter(code -> view.resolved().receivers().keySet().containsAll(code.pagers()))
        .map(code -> new FreeFix(view, owner, RepairedPart.CODE, fix));
  }

  private static EObject declarationOf(EObject element) {
    EObject at = element;
    while (at.eContainer() != null && at.eContainer().eContainer() != null) {
      at = at.eContainer();
    }
    return at;
  }

  private static RepairChange change(FreeFix free, RepairTrial changed) {
    String name = free.owner().getName();
    EditableSystem old = free.view().text();
    if (free.part() == RepairedPart.STACK) {
      ModelPlace now = ModelPlace.of(changed.resolved().target(name).source());
      return new RepairChange(
          free.part(),
          name,
          inBraces(old.textAt(ModelPlace.of(free.owner()))),
          inBraces(changed.text().textAt(now)),
          List.of(),
          0,
          free.fix().title());
    }
    return ofSetting(free.part(), name, old, free.fix());
  }

  static RepairChange ofSetting(
      RepairedPart part, String name, EditableSystem old, SuggestedFix fix) {
    String from =
        fix.edits().stream()
            .flatMap(
                edit ->
                    edit instanceof TextEdit.Replace replace
                        ? Stream.of(keywordOf(replace.place()) + old.textAt(replace.place()))
                        : Stream.empty())
            .collect(Collectors.joining(" "));
    String to =
        fix.edits().stream().map(edit -> textOf(edit, fix)).collect(Collectors.joining(" "));
    return new RepairChange(part, name, from, to.strip(), List.of(), 0, fix.title());
  }

  private static String textOf(TextEdit edit, SuggestedFix fix) {
    if (edit instanceof TextEdit.Replace replace) {
      return keywordOf(replace.place()) + replace.text();
    }
    return edit instanceof TextEdit.InsertAfter insert ? insert.text() : fix.title();
  }

  /** The word before a setting's single value, with a space; else nothing. */
  private static String keywordOf(ModelPlace place) {
    EStructuralFeature feature = place.feature();
    if (feature == null || feature.isMany()) {
      return "";
    }
    return (place.element() instanceof WrittenSetting setting
            ? setting.getKeyword()
            : EnglishText.spaced(feature.getName()).replace(' ', '-'))
        + " ";
  }

  private static String inBraces(String declaration) {
    return declaration
        .substring(declaration.lastIndexOf('{') + 1, declaration.length() - 1)
        .strip();
  }
}
