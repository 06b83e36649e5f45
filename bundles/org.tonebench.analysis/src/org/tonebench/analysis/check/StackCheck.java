package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.StackConflict;
import org.tonebench.analysis.falsing.StackSearch;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Checks each stack as a whole. */
final class StackCheck {
  private StackCheck() {}

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    List<Finding> found = new ArrayList<>();
    for (PagingTarget target : resolved.targets(PagingTarget.TargetKind.STACK)) {
      var stack = (Stack) target.source();
      var search = new StackSearch(resolved, target);
      List<StackConflict> conflicts = search.conflicts();
      List<MonitoredAddress> missed = search.missed();
      boolean searched =
          !(conflicts.isEmpty() && missed.isEmpty())
              && fixSearch.isInMainFile(stack)
              && fixSearch.allowsSearch();
      List<SuggestedFix> order =
          searched && target.entries().size() == stack.getEntries().size()
              ? search.safeOrder().map(places -> reordering(stack, places)).stream().toList()
              : List.of();
      List<SuggestedFix> orderOrGap =
          searched
              ? Stream.concat(
                      order.stream(), search.safeGap().map(gap -> spacing(stack, gap)).stream())
                  .toList()
              : order;
      for (StackConflict conflict : conflicts) {
        FalsingFinding kind = conflict.kind();
        EObject source = conflict.woken().get(0).source();
        ModelPlace place =
            ModelPlace.of(
                !fixSearch.isInMainFile(stack) && fixSearch.isInMainFile(source) ? source : stack);
        List<SuggestedFix> fixes =
            new ArrayList<>(kind == FalsingFinding.STACK_FALSING ? orderOrGap : order);
        if (fixes.isEmpty()) {
          MonitoredAddress monitored = conflict.woken().get(0);
          fixSearch
              .safeCode(
                  monitored.group().orElse(monitored.pager().getName()), source, safeCode -> true)
              .ifPresent(fixes::add);
        }
        found.add(
            new Finding(
                kind, kind.severity(), place, conflict.message(), conflict.subjects(), fixes));
      }
      if (!missed.isEmpty()) {
        List<String> names = PagerPopulation.names(missed);
        found.add(
            new Finding(
                FalsingFinding.MISSED_PAGE,
                Severity.ERROR,
                ModelPlace.of(stack),
                "stack "
                    + target.name()
                    + " does not alert "
                    + EnglishText.and(names)
                    + ": with a gap of "
                    + Durations.text(target.gap())
                    + ", "
                    + missed.get(0).text()
                    + " runs into the page beside it, or goes out with another's guard",
                Stream.concat(Stream.of(target.name()), names.stream()).toList(),
                orderOrGap));
      }
    }
    return found;
  }

  private static SuggestedFix reordering(Stack stack, List<Integer> places) {
    List<String> names =
        places.stream().map(place -> stack.getEntries().get(place).getCallee().getName()).toList();
    return new SuggestedFix(
        "Send in the order "
            + (names.size() > 2 ? EnglishText.and(names) : String.join(", ", names)),
        IntStream.range(0, names.size())
            .<TextEdit>mapToObj(
                at ->
                    new TextEdit.Replace(
                        ModelPlace.of(stack.getEntries().get(at)),
                        SourceSyntax.name(names.get(at))))
            .toList());
  }

  private static SuggestedFix spacing(Stack stack, Duration gap) {
    String text = Durations.text(gap);
    return new SuggestedFix(
        "Use a gap of " + text,
        List.of(
            stack.getGap() != null
                ? new TextEdit.Replace(
                    ModelPlace.of(stack, SystemPackage.Literals.STACK__GAP), text)
                : new TextEdit.InsertAfter(
                    stack.getEntries().get(stack.getEntries().size() - 1), " gap " + text)));
  }
}
