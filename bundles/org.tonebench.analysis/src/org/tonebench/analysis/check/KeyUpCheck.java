package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.KeyUpConflict;
import org.tonebench.analysis.falsing.KeyUpSearch;
import org.tonebench.analysis.falsing.PairConflict;
import org.tonebench.analysis.falsing.PairSearch;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.Waiver;

/** Checks what encoders add to their pages, and the stacks that can be made on the spot. */
final class KeyUpCheck {
  /** More pagers than this that pairs of pages would wake are one finding. */
  private static final int MOST_SEPARATE = 3;

  private final FixSearch fixSearch;

  private KeyUpCheck(FixSearch fixSearch) {
    this.fixSearch = fixSearch;
  }

  static List<Finding> run(ResolvedSystem resolved, FixSearch fixSearch) {
    var check = new KeyUpCheck(fixSearch);
    List<Finding> found = new ArrayList<>();
    KeyUpSearch.of(resolved).forEach(conflict -> found.add(check.finding(conflict)));
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      // Those that an accept line covers are kept apart, so that they do not hide the others.
      Map<Optional<Waiver>, List<PairConflict>> byWaiver = new LinkedHashMap<>();
      for (PairConflict pair : PairSearch.of(resolved, encoder)) {
        byWaiver
            .computeIfAbsent(
                resolved
                    .acceptedCases()
                    .accepting(FalsingFinding.STACK_PAIRS, subjects(encoder, List.of(pair))),
                key -> new ArrayList<>())
            .add(pair);
      }
      for (List<PairConflict> pairs : byWaiver.values()) {
        if (pairs.size() > MOST_SEPARATE) {
          found.add(check.finding(encoder, pairs));
        } else {
          pairs.forEach(pair -> found.add(check.finding(encoder, List.of(pair))));
        }
      }
    }
    return found;
  }

  private Finding finding(KeyUpConflict conflict) {
    MonitoredAddress first = conflict.pagers().get(0);
    Finding finding =
        Finding.of(
                conflict.kind(),
                placeOf(conflict.calls().get(0).encoder(), first),
                conflict.message())
            .about(conflict.subjects())
            .as(conflict.severity());
    return conflict.kind() == FalsingFinding.MISSED_PAGE
        ? finding
        : fixSearch
            .safeCode(
                first.group().orElse(first.pager().getName()), first.source(), safeCode -> true)
            .map(finding::with)
            .orElse(finding);
  }

  private Finding finding(ConfiguredEncoder encoder, List<PairConflict> pairs) {
    Duration gap = encoder.configuration().freeStacking().orElseThrow().gap();
    Duration longest = Collections.max(pairs.stream().map(PairConflict::safeGap).toList());
    Duration safe = Duration.ofSeconds(Math.max(longest.toSeconds(), gap.toSeconds()) + 1);
    int others = pairs.size() - MOST_SEPARATE;
    Finding finding =
        Finding.of(
                FalsingFinding.STACK_PAIRS,
                placeOf(encoder, pairs.get(0).pagers().get(0)),
                encoder.name()
                    + " can stack any two pages, "
                    + (gap.isZero() ? "with no gap" : Durations.text(gap) + " apart")
                    + ": "
                    + pairs.stream()
                        .limit(MOST_SEPARATE)
                        .map(PairConflict::text)
                        .collect(Collectors.joining("; "))
                    + (others > 0
                        ? "; other pairs would "
                            + (pairs.stream().anyMatch(PairConflict::missed)
                                ? "alert or miss"
                                : "alert")
                            + " the pagers of "
                            + (pairs.size() == PairSearch.MOST_FOUND ? "at least " : "")
                            + EnglishText.count(others, "more code")
                        : "")
                    + ". A stack gap of "
                    + Durations.text(safe)
                    + " prevents this")
            .about(subjects(encoder, pairs));
    return StackGapFix.of(encoder, safe, fixSearch).map(finding::with).orElse(finding);
  }

  /** The pages are not named, since they change with every pager that is added. */
  private static List<String> subjects(ConfiguredEncoder encoder, List<PairConflict> pairs) {
    return Stream.concat(
            Stream.of(encoder.name()), pairs.stream().flatMap(PairConflict::pagerNames))
        .toList();
  }

  private ModelPlace placeOf(ConfiguredEncoder encoder, MonitoredAddress pager) {
    boolean atPager =
        !fixSearch.isInMainFile(encoder.declaration()) && fixSearch.isInMainFile(pager.source());
    return ModelPlace.of(atPager ? pager.source() : encoder.declaration());
  }
}
