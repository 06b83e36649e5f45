package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.Audience;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.StackClash;
import org.tonebench.analysis.falsing.StackSearch;
import org.tonebench.devices.Watch;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.finding.Place;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Durations;

/** Checks each stack as a whole. */
final class StackCheck {
  private StackCheck() {}

  static List<Finding> run(Network network, Remedies remedies) {
    List<Finding> found = new ArrayList<>();
    for (Target target : network.targets(Target.Kind.STACK)) {
      var stack = (Stack) target.source();
      var search = new StackSearch(network, target);
      List<StackClash> clashes = search.clashes();
      List<Watch> missed = search.missed();
      boolean searched =
          !(clashes.isEmpty() && missed.isEmpty())
              && remedies.isInMainFile(stack)
              && remedies.allowsSearch();
      List<Fix> order =
          searched && target.entries().size() == stack.getEntries().size()
              ? search.safeOrder().map(places -> reordering(stack, places)).stream().toList()
              : List.of();
      List<Fix> orderOrGap =
          searched
              ? Stream.concat(
                      order.stream(), search.safeGap().map(gap -> spacing(stack, gap)).stream())
                  .toList()
              : order;
      for (StackClash clash : clashes) {
        FalsingFinding kind = clash.kind();
        EObject source = clash.woken().get(0).source();
        Place place =
            Place.of(
                !remedies.isInMainFile(stack) && remedies.isInMainFile(source) ? source : stack);
        List<Fix> fixes =
            new ArrayList<>(kind == FalsingFinding.STACK_FALSING ? orderOrGap : order);
        if (fixes.isEmpty()) {
          Watch watch = clash.woken().get(0);
          remedies
              .safeCode(watch.group().orElse(watch.pager().getName()), source, offer -> true)
              .ifPresent(fixes::add);
        }
        found.add(
            new Finding(kind, kind.severity(), place, clash.message(), clash.subjects(), fixes));
      }
      if (!missed.isEmpty()) {
        List<String> names = Audience.names(missed);
        found.add(
            new Finding(
                FalsingFinding.MISSED_PAGE,
                Severity.ERROR,
                Place.of(stack),
                "stack "
                    + target.name()
                    + " does not alert "
                    + Words.and(names)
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

  private static Fix reordering(Stack stack, List<Integer> places) {
    List<String> names =
        places.stream().map(place -> stack.getEntries().get(place).getCallee().getName()).toList();
    return new Fix(
        "Send in the order " + (names.size() > 2 ? Words.and(names) : String.join(", ", names)),
        IntStream.range(0, names.size())
            .<Edit>mapToObj(
                at ->
                    new Edit.Replace(
                        Place.of(stack.getEntries().get(at)), Syntax.name(names.get(at))))
            .toList());
  }

  private static Fix spacing(Stack stack, Duration gap) {
    String text = Durations.text(gap);
    return new Fix(
        "Use a gap of " + text,
        List.of(
            stack.getGap() != null
                ? new Edit.Replace(Place.of(stack, SystemPackage.Literals.STACK__GAP), text)
                : new Edit.InsertAfter(
                    stack.getEntries().get(stack.getEntries().size() - 1), " gap " + text)));
  }
}
