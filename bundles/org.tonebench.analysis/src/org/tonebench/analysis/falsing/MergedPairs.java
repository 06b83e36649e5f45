package org.tonebench.analysis.falsing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.PredictionLimits;
import org.tonebench.signal.radio.RadioLink;

/**
 * Finds the harm where one page ends on nearly the tone with which the next begins, with no gap.
 * Both are then heard as one tone that lies between them, which a selective pager may miss and a
 * stranger may take for its own.
 */
final class MergedPairs {
  /** Audio is slow, so after this many pairs the tones are taken to merge midway. */
  private static final int MOST_LISTENED = 200;

  /** Where the pagers' tolerances end, in hertz. A merge that crosses none changes nothing. */
  private final NavigableSet<Double> edges = new TreeSet<>();

  private final Function<Reception, List<MonitoredAddress>> answering;
  private final Map<PairConflict.PairHarm, PairConflict> found = new LinkedHashMap<>();
  private int listened;

  MergedPairs(List<DecoderGroup> groups, Function<Reception, List<MonitoredAddress>> answering) {
    this.answering = answering;
    for (DecoderGroup group : groups) {
      double share = group.first().limits().tolerance().percent() / 100;
      for (Frequency tone : group.first().code().tones()) {
        edges.add(tone.hertz() * (1 - share));
        edges.add(tone.hertz() * (1 + share));
      }
    }
  }

  /** Whether the two may merge, and some pager tells them apart. */
  boolean matter(HeardTone last, HeardTone next) {
    double one = last.frequency().hertz();
    double other = next.frequency().hertz();
    return PredictionLimits.mayMerge(last, next)
        && !edges.subSet(Math.min(one, other), true, Math.max(one, other), true).isEmpty();
  }

  int count() {
    return found.size();
  }

  Stream<PairConflict> conflicts() {
    return found.values().stream();
  }

  /** Notes who sleeps and who wakes only because tones merge. */
  void tryPair(PageEnds.StackedPair pair, Set<Pager> meant, Transmission keyUp) {
    Reception predicted = RadioLink.predict(keyUp);
    List<MonitoredAddress> expected = answering.apply(predicted);
    if (Stream.of(0.0, 0.5, 1.0)
        .map(share -> answering.apply(merged(predicted, share)))
        .allMatch(
            alerted ->
                slept(expected, alerted, meant).isEmpty()
                    && woke(expected, alerted, meant).isEmpty())) {
      return;
    }
    List<MonitoredAddress> alerted =
        answering.apply(
            listened++ < MOST_LISTENED ? RadioLink.decode(keyUp) : merged(predicted, 0.5));
    note(pair, slept(expected, alerted, meant), true);
    note(pair, woke(expected, alerted, meant), false);
  }

  private void note(PageEnds.StackedPair pair, List<MonitoredAddress> pagers, boolean missed) {
    if (!pagers.isEmpty()) {
      var conflict =
          new PairConflict(
              List.of(pair.first()),
              List.of(pair.second()),
              pagers,
              PredictionLimits.MERGING_GAP,
              missed);
      found.merge(conflict.harm(), conflict, PairConflict::with);
    }
  }

  private static List<MonitoredAddress> slept(
      List<MonitoredAddress> expected, List<MonitoredAddress> alerted, Set<Pager> meant) {
    return expected.stream()
        .filter(monitored -> meant.contains(monitored.pager()))
        .filter(monitored -> alerted.stream().noneMatch(one -> one.pager() == monitored.pager()))
        .toList();
  }

  private static List<MonitoredAddress> woke(
      List<MonitoredAddress> expected, List<MonitoredAddress> alerted, Set<Pager> meant) {
    return alerted.stream()
        .filter(monitored -> !meant.contains(monitored.pager()))
        .filter(monitored -> !expected.contains(monitored))
        .toList();
  }

  /** With each two tones that may merge as one, which lies this share of the way to the second. */
  private static Reception merged(Reception predicted, double share) {
    List<HeardTone> sent = predicted.tones();
    List<HeardTone> tones = new ArrayList<>();
    for (int at = 0; at < sent.size(); at++) {
      HeardTone tone = sent.get(at);
      if (at > 0 && PredictionLimits.mayMergeAt(sent, at - 1)) {
        HeardTone before = tones.remove(tones.size() - 1);
        double hertz = before.frequency().hertz() * (1 - share) + tone.frequency().hertz() * share;
        tone =
            new HeardTone(new Frequency(hertz), before.start(), tone.end().minus(before.start()));
      }
      tones.add(tone);
    }
    return new Reception(tones, predicted.pages(), predicted.guard());
  }
}
