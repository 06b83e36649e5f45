package org.tonebench.audit.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.ToneRules;

/** Sets heard tones beside those of one designed page. */
final class ToneMatcher {
  /**
   * A tone within this many percent is taken for the designed one, sent badly. Neighbours in a tone
   * group are mostly over 5 % apart.
   */
  private static final double NEAR_PERCENT = 4;

  /** With a tone missing, the others have to fit well, in pitch and in length. */
  private static final double CLOSE_PERCENT = 1.5;

  private static final double CLOSE_LENGTH = 0.25;

  /** Only a sequence as long as a 5-tone address is sought among further tones. */
  private static final int SEQUENCE = 5;

  /** In percent. Audio of 44.1 kHz that is played at 48 kHz is 8.8 % high. */
  private static final double FURTHEST_CLOCK = 10;

  private static final double SAME_OFFSET = 0.1;
  private static final double MISSING_COST = 0.3;
  private static final double FURTHER_COST = 1;
  private static final double LENGTH_COST = 0.5;

  private final DistinctPage page;
  private final List<HeardTone> own;
  private final List<List<HeardTone>> vocoded = new ArrayList<>();
  private final double nearPercent;

  ToneMatcher(DistinctPage page) {
    this.page = page;
    own = SirenCalls.addressOf(page.code()).signal("").steadyTones();
    for (ToneGrid grid : ChannelPaths.vocoder(page.channel()).grids()) {
      List<HeardTone> standard = new ArrayList<>();
      for (HeardTone tone : own) {
        Frequency pitch = grid.standardOf(tone.frequency()).orElse(tone.frequency());
        ToneRules.append(standard, new HeardTone(pitch, tone.start(), tone.length()));
      }
      vocoded.add(standard);
    }
    nearPercent =
        page.calls().stream()
            .flatMap(call -> call.address().monitoredAddresses().stream())
            .mapToDouble(one -> PagerPopulation.widened(one.limits()).tolerance().percent())
            .reduce(NEAR_PERCENT, Math::max);
  }

  /** The best way to read the tones as this page, if there is any. */
  Optional<CodeMatch> match(List<ToneReading> heard) {
    List<CodeMatch> matches = new ArrayList<>(0);
    align(own, false, heard, matches);
    vocoded.forEach(standard -> align(standard, true, heard, matches));
    return matches.stream().min(Comparator.comparingDouble(CodeMatch::distance));
  }

  /** What sets the tones apart from this page, where that is one tone alone. */
  Optional<String> oneDifference(List<ToneReading> heard) {
    if (heard.size() != own.size() || own.size() < 2) {
      return Optional.empty();
    }
    int[] wrong =
        IntStream.range(0, own.size())
            .filter(
                at -> Math.abs(heard.get(at).percentAbove(own.get(at).frequency())) > CLOSE_PERCENT)
            .toArray();
    return wrong.length != 1
        ? Optional.empty()
        : Optional.of(
            page.calls().get(0).target().name()
                + " has "
                + own.get(wrong[0]).frequency()
                + " for "
                + ToneWording.tone(wrong[0], own.size()));
  }

  /** Says that the tones are this page's, where all are off alike by more than a match allows. */
  Optional<String> commonOffset(List<ToneReading> heard) {
    if (heard.size() != own.size()) {
      return Optional.empty();
    }
    return PageNotes.shared(
            IntStream.range(0, own.size())
                .mapToObj(at -> heard.get(at).percentAbove(own.get(at).frequency()))
                .toList(),
            SAME_OFFSET)
        .stream()
        .filter(offset -> Math.abs(offset) < FURTHEST_CLOCK)
        .mapToObj(
            offset ->
                "it may be a page to "
                    + page.calls().get(0).target().name()
                    + " with all its tones "
                    + ToneWording.offset(offset)
                    + ", as from a wrong clock or sample rate")
        .findFirst();
  }

  private void align(
      List<HeardTone> designed, boolean isVocoded, List<ToneReading> heard, List<CodeMatch> into) {
    int spare = heard.size() - designed.size();
    if (heard.isEmpty() || spare < -1 || spare > 0 && designed.size() < SEQUENCE) {
      return;
    }
    for (int shift = Math.min(0, spare); shift <= Math.max(0, spare); shift++) {
      List<CodeMatch.MatchedTone> tones = new ArrayList<>();
      double worst = 0;
      double misfit = 0;
      for (int place = Math.max(0, -shift);
          place < designed.size() && place + shift < heard.size() && worst <= nearPercent;
          place++) {
        HeardTone nominal = designed.get(place);
        var tone = new CodeMatch.MatchedTone(place, nominal.frequency(), heard.get(place + shift));
        tones.add(tone);
        worst = Math.max(worst, Math.abs(tone.offset()));
        double ratio =
            Durations.seconds(tone.reading().tone().length()) / Durations.seconds(nominal.length());
        misfit = Math.max(misfit, Math.min(1, Math.abs(Math.log(ratio))));
      }
      if (spare < 0 ? worst <= CLOSE_PERCENT && misfit <= CLOSE_LENGTH : worst <= nearPercent) {
        double cost = spare < 0 ? MISSING_COST : spare * FURTHER_COST;
        into.add(
            new CodeMatch(page, designed, tones, worst + LENGTH_COST * misfit + cost, isVocoded));
      }
    }
  }
}
