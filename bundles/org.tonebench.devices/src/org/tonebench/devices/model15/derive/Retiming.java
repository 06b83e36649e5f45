package org.tonebench.devices.model15.derive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.devices.model15.format.Slot;
import org.tonebench.devices.model15.settings.Field;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;

/** Finds a timing that works, for a pager that is missed with the one that is written. */
final class Retiming {
  private final Model15 written;
  private final Charts charts;

  /** The other timings, first those that more of the unit's pagers accept. */
  private final List<ToneTiming> timings;

  Retiming(Model15 written, List<Paged> paged, Charts charts) {
    this.written = written;
    this.charts = charts;
    Map<ToneTiming, Long> votes = new HashMap<>();
    timings =
        Switching.timings().stream()
            .filter(timing -> written.getTiming() != null && timing != written.getTiming())
            .sorted(
                Comparator.comparing(
                    timing -> -votes.computeIfAbsent(timing, each -> accepting(paged, each))))
            .toList();
  }

  Optional<ToneTiming> timingFor(Paged missed) {
    return missed.hasCode(Paged::isTwoTone)
            && !timings.isEmpty()
            && !reaches(missed, written.getTiming())
        ? timings.stream().filter(timing -> reaches(missed, timing)).findFirst()
        : Optional.empty();
  }

  Fix fix(ToneTiming timing) {
    return Fix.replacing(
        "Use timing " + timing.getName(),
        Place.of(written, Literals.MODEL15__TIMING),
        timing.getName());
  }

  private boolean reaches(Paged paged, ToneTiming timing) {
    var trial = new Draft(written);
    trial.unit().setTiming(timing);
    Spellings.unify(trial);
    return new Candidates(trial, List.of(paged), charts)
        .families()
        .flatMap(Candidates.Family::members)
        .anyMatch(candidate -> paged.isReached(candidate.slots()));
  }

  /** The universal format has every standard tone, so only the timing decides. */
  private static long accepting(List<Paged> paged, ToneTiming timing) {
    Model15 unit = Model15Factory.eINSTANCE.createModel15();
    unit.setTiming(timing);
    List<Slot> universal = List.of(Slot.of(Field.switchedFormat("universal").orElseThrow(), unit));
    return paged.stream().filter(each -> each.isReached(universal)).count();
  }
}
