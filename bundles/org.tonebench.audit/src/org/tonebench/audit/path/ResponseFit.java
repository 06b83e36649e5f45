package org.tonebench.audit.path;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.AudioFilter;

/**
 * The fewest filters that explain the levels of some tones, on the assumption that all were sent at
 * one level.
 */
record ResponseFit(List<AudioFilter> filters, List<String> notes) {
  /** Tones less than a twenty-fourth of an octave apart count as one pitch. */
  private static final double STEPS_AN_OCTAVE = 24;

  private static final int FEWEST_PITCHES = 3;
  private static final double LEAST_OCTAVES = 0.9;

  /** A fit that leaves more than this many decibels, as an RMS, is no description of the path. */
  private static final double WORST_FIT = 1;

  static ResponseFit of(Map<Frequency, Double> levels) {
    List<Frequency> pitches = levels.keySet().stream().sorted().toList();
    int distinct = distinct(pitches);
    if (distinct < FEWEST_PITCHES
        || octaves(pitches.get(0), pitches.get(pitches.size() - 1)) < LEAST_OCTAVES) {
      return new ResponseFit(
          List.of(), List.of("Filters show only in three tones or more that span an octave."));
    }
    String range =
        EnglishText.count(distinct, "tone")
            + " from "
            + Math.round(pitches.get(0).hertz())
            + " to "
            + Math.round(pitches.get(pitches.size() - 1).hertz())
            + " Hz";
    FilterSearch.FilterChoice best =
        new FilterSearch(
                pitches,
                pitches.stream().mapToDouble(pitch -> levels.getOrDefault(pitch, 0.0)).toArray(),
                distinct)
            .best();
    if (best.error() > WORST_FIT) {
      return new ResponseFit(
          List.of(),
          List.of(
              "The levels of "
                  + range
                  + " fit no path. Was the volume changed, or is the recorder's gain automatic?"));
    }
    String within = " within " + Decimals.text(Math.max(0.1, best.error()), 1, 1) + " dB.";
    String beyond = "The recording says nothing of other tones.";
    return best.filters().isEmpty()
        ? new ResponseFit(List.of(), List.of(range + " are level" + within, beyond))
        : new ResponseFit(
            best.filters(),
            List.of(
                "It fits the levels of " + range + within,
                beyond,
                "It includes the recorder's own filters, and any emphasis in the encoder."));
  }

  private static int distinct(List<Frequency> pitches) {
    int count = 0;
    Optional<Frequency> last = Optional.empty();
    for (Frequency pitch : pitches) {
      if (last.isEmpty() || octaves(last.get(), pitch) * STEPS_AN_OCTAVE >= 1) {
        count++;
        last = Optional.of(pitch);
      }
    }
    return count;
  }

  private static double octaves(Frequency low, Frequency high) {
    return Math.log(high.hertz() / low.hertz()) / Math.log(2);
  }
}
