package org.tonebench.devices.model15.derive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;

/** Finds a timing that works, for a pager that is missed with the one that is written. */
final class TimingSearch {
  private final Model15 written;
  private final ToneCharts charts;

  /** The other timings, first those that more of the unit's pagers accept. */
  private final List<ToneTiming> timings;

  TimingSearch(Model15 written, List<RequiredTarget> paged, ToneCharts charts) {
    this.written = written;
    this.charts = charts;
    Map<ToneTiming, Long> votes = new HashMap<>();
    timings =
        SwitchAssignment.timings().stream()
            .filter(timing -> written.getTiming() != null && timing != written.getTiming())
            .sorted(
                Comparator.comparing(
                    timing -> -votes.computeIfAbsent(timing, each -> accepting(paged, each))))
            .toList();
  }

  Optional<ToneTiming> timingFor(RequiredTarget missed) {
    return missed.hasCode(RequiredTarget::isTwoTone)
            && !timings.isEmpty()
            && !reaches(missed, written.getTiming())
        ? timings.stream().filter(timing -> reaches(missed, timing)).findFirst()
        : Optional.empty();
  }

  SuggestedFix fix(ToneTiming timing) {
    return SuggestedFix.replacing(
        "Use timing " + timing.getName(),
        ModelPlace.of(written, Literals.MODEL15__TIMING),
        timing.getName());
  }

  private boolean reaches(RequiredTarget paged, ToneTiming timing) {
    var trial = new EncoderDraft(written);
    trial.unit().setTiming(timing);
    SettingSynonyms.unify(trial);
    return new SwitchCandidates(trial, List.of(paged), charts)
        .families()
        .flatMap(SwitchCandidates.CandidateFamily::members)
        .anyMatch(candidate -> paged.isReached(candidate.slots()));
  }

  /** The universal format has every standard tone, so only the timing decides. */
  private static long accepting(List<RequiredTarget> paged, ToneTiming timing) {
    Model15 unit = Model15Factory.eINSTANCE.createModel15();
    unit.setTiming(timing);
    List<FormatSlot> universal =
        List.of(FormatSlot.of(FieldFormats.create(FieldFormats.of(CallCapacity.UNIVERSAL)), unit));
    return paged.stream().filter(each -> each.isReached(universal)).count();
  }
}
