package org.tonebench.signal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Finds tones that have both Reach's frequencies and its lengths. */
final class ReachReader implements SequenceReader {
  private static final double PERCENT = 1.2;
  private static final Tolerance IN_TUNE = new Tolerance(0.4);
  private static final double SHORTEST_NOTE = 0.06;
  private static final double PAIR_LENGTH_SHARE = 0.28;
  private static final double GROUP_LENGTH_SHARE = 0.07;
  private static final double LONGEST_GAP = 0.05;

  /** A tone with another this near may be half of a two-tone page. */
  private static final double ALONE_SECONDS = 0.3;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.LISTED_TONES;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (boolean slow : new boolean[] {false, true}) {
      readPairs(sequence, slow);
    }
    for (List<MeasuredTone> run :
        sequence.runs((one, next) -> next.start() - one.end() < ALONE_SECONDS)) {
      if (run.stream()
          .noneMatch(tone -> tone.length() > ALONE_SECONDS && groupCall(tone).isEmpty())) {
        run.forEach(
            tone -> groupCall(tone).ifPresent(code -> offer(sequence, code, List.of(tone))));
      }
    }
  }

  private static void readPairs(ToneSequence sequence, boolean slow) {
    TwoToneTiming timing = slow ? ReachPlan.SLOW : ReachPlan.FAST;
    double firstLength = Durations.seconds(timing.first());
    double secondLength = Durations.seconds(timing.second());
    List<MeasuredTone> tones = new ArrayList<>(sequence.tones());
    for (int at = 0; at + 1 < tones.size(); at++) {
      MeasuredTone first = tones.get(at);
      MeasuredTone second = tones.get(at + 1);
      // With no gap, a page may end on the tone that begins the next.
      boolean shared = at + 2 < tones.size() && second.lasts(firstLength + secondLength, 0.1);
      if (!first.lasts(firstLength, PAIR_LENGTH_SHARE)
          || first.length() > firstLength + LONGEST_GAP + GROUP_LENGTH_SHARE * firstLength
          || second.start() - first.end() > LONGEST_GAP
          || !shared && !second.lasts(secondLength, PAIR_LENGTH_SHARE)) {
        continue;
      }
      OptionalInt code = capcode(first, second);
      if (code.isPresent()) {
        double end = shared ? second.start() + secondLength : second.end();
        offer(
            sequence,
            new ReachCode(Decimals.padded(code.getAsInt(), 3), slow, false),
            List.of(first, second.between(second.start(), end)));
        tones.set(at + 1, second.between(end, second.end()));
      }
    }
  }

  /**
   * Reach's tones lie so close that most notes are near one, so a page must stand apart from tones
   * that are not Reach's, and give way to a two-tone code of the system's own.
   */
  private static void offer(ToneSequence sequence, ReachCode code, List<MeasuredTone> tones) {
    PageEvidence evidence = sequence.weigh(tones);
    List<PagerCode> expected = sequence.expected(code, tones);
    if (!sequence.isOwn(code, tones)) {
      if (expected.stream().anyMatch(own -> own.tones().size() == tones.size())) {
        return;
      }
      MeasuredTone span =
          tones.get(0).between(tones.get(0).start(), tones.get(tones.size() - 1).end());
      long others =
          sequence.tones().stream()
              .filter(
                  tone ->
                      tone.secondsFrom(span) > -SHORTEST_NOTE / 2
                          && tone.secondsFrom(span) < 2 * ALONE_SECONDS)
              .filter(tone -> tone.length() > SHORTEST_NOTE && tone.level() > span.level() / 4)
              .filter(tone -> !ReachPlan.hasTone(tone.frequency(), IN_TUNE))
              .count();
      boolean inTune =
          tones.stream().allMatch(tone -> ReachPlan.hasTone(tone.frequency(), IN_TUNE));
      // The same two pitches again and again are a warble.
      long repeats =
          sequence.tones().stream()
              .filter(
                  tone ->
                      tone.secondsFrom(span) < 2 * ALONE_SECONDS
                          && tones.stream().anyMatch(tone::samePitchAs))
              .count();
      evidence
          .add(PageDoubt.CROWDED, repeats > tones.size() + 2 ? 3 : 0)
          .add(PageDoubt.CROWDED, (int) Math.min(2, others))
          .add(PageDoubt.CROWDED, sequence.hasSoundBeside(span, -1, span.level()) ? 1 : 0)
          .add(PageDoubt.OFF_PITCH, inTune ? 0 : 1)
          .add(PageDoubt.UNSTEADY, tones.stream().anyMatch(MeasuredTone::mayBeVoice) ? 1 : 0)
          .add(
              PageDoubt.MUSICAL,
              tones.stream().allMatch(MeasuredTone::isMusicalNote) ? tones.size() : 0);
      if (tones.size() == 1) {
        // One tone has no pattern to vouch for it.
        evidence.add(PageDoubt.CROWDED, evidence.points() > 1 ? 1 : 0);
        evidence.add(PageDoubt.CROWDED, sequence.whinePoints(span));
      }
    }
    sequence.offer(code, tones, evidence);
  }

  private static OptionalInt capcode(MeasuredTone first, MeasuredTone second) {
    for (int code = 0; code < 1000; code++) {
      List<Frequency> pair = ReachPlan.pair(code);
      if (first.percentOff(pair.get(0)) <= PERCENT && second.percentOff(pair.get(1)) <= PERCENT) {
        return OptionalInt.of(code);
      }
    }
    return OptionalInt.empty();
  }

  private static Optional<ReachCode> groupCall(MeasuredTone tone) {
    boolean slow = tone.lasts(Durations.seconds(ReachPlan.SLOW.group()), GROUP_LENGTH_SHARE);
    if (slow || tone.lasts(Durations.seconds(ReachPlan.FAST.group()), GROUP_LENGTH_SHARE)) {
      for (int digit = 0; digit < 10; digit++) {
        if (tone.percentOff(ReachPlan.tone(1, digit)) <= PERCENT) {
          return Optional.of(new ReachCode("0" + digit + digit, slow, true));
        }
      }
    }
    return Optional.empty();
  }
}
