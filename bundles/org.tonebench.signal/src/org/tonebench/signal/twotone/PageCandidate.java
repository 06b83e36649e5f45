package org.tonebench.signal.twotone;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.ToneSequence;

/**
 * One tone or two, read as a page.
 *
 * @param misfit how far its lengths lie from its own timing, or else from the usual ones
 * @param own whether it is a code that the listener expects
 */
record PageCandidate(List<MeasuredTone> tones, TimedCode code, double misfit, boolean own) {
  /** Six tenths of the shortest group time in use. */
  private static final double SHORTEST_LONG_TONE = 1.8;

  private static final double SHORTEST_TONE = 0.2;
  private static final double LONGEST_FIRST = 5;
  private static final double USUAL_GAP = 0.6;
  private static final double LONGEST_GAP = 0.95;

  /** Only long tones have a long gap between them. */
  private static final double GAP_SHARE = 0.55;

  /** Filters and a loudspeaker can set the two tones of a page this many decibels apart. */
  private static final double MOST_TWIST = 32;

  private static final double USUAL_TWIST = 10;
  private static final double FAINT_TONE = -22;

  /** A voice glides from pitch to pitch; only an encoder changes within this time. */
  private static final double ABRUPT = 0.012;

  private static final double BRIEF_PAGE = 0.7;
  private static final double FITTING = 0.15;
  private static final double ODD = 0.22;
  private static final double EXACT = 0.04;

  /** The tones of every chart lie further apart than this share. */
  private static final double NEAREST_PITCH = 0.015;

  /** Empty where no encoder would have sent these tones as a page. */
  static Optional<PageCandidate> of(List<MeasuredTone> tones, ToneSequence sequence) {
    TimedCode code = code(tones);
    Optional<Double> ownMisfit =
        sequence.expected(code, tones).stream()
            .filter(own -> own instanceof TimedCode && own.format().equals(code.format()))
            .map(own -> UsualLengths.misfit(tones, ((TimedCode) own).timing()))
            .min(Double::compare);
    double usual = UsualLengths.misfit(tones);
    var page =
        new PageCandidate(
            tones, code, Math.min(usual, ownMisfit.orElse(usual)), ownMisfit.isPresent());
    return Optional.of(page).filter(any -> tones.size() == 1 ? page.isLongTone() : page.isPair());
  }

  MeasuredTone first() {
    return tones.get(0);
  }

  MeasuredTone last() {
    return tones.get(tones.size() - 1);
  }

  /** How unlikely it is, where a usual pair is 1. */
  double cost() {
    double cost = 0.7 * Math.min(misfit, 1.2) - (own ? 0.8 : 0);
    if (tones.size() == 1) {
      return cost + (first().length() > 3.5 ? 1 : 1.6);
    }
    return cost
        + 1
        + (own ? 0 : 2 * gap() + (first().length() > 1.3 * last().length() ? 0.2 : 0))
        + (!own && (first().isAlertPitch() || last().isAlertPitch()) ? 0.8 : 0)
        + 0.04 * Math.max(0, twist() - USUAL_TWIST);
  }

  /** What speaks against it, apart from its neighbours. */
  PageEvidence evidence(ToneSequence sequence) {
    PageEvidence evidence = sequence.weigh(tones).own(own);
    if (tones.size() == 1) {
      // One tone has no pattern to vouch for it, so each fault counts double.
      List.of(PageDoubt.FAINT, PageDoubt.IMPURE, PageDoubt.UNSTEADY)
          .forEach(doubt -> evidence.add(doubt, evidence.points(doubt)));
      evidence.add(PageDoubt.FAINT, evidence.points(PageDoubt.FAINT) / 2);
    }
    boolean exact = misfit < EXACT && last().end() - first().start() > 2.3 && gap() <= USUAL_GAP;
    // One pitch twice, with a pause, is what a whine or a whistler does.
    exact &= own || !isOnePitch();
    // Notes keep time too, and so earn less by it.
    evidence.timed(!exact || tones.size() == 1 ? 0 : first().isInTuneWith(last()) ? 1 : 2);
    if (own) {
      return evidence;
    }
    // A whine that a louder tone happens to follow has no reason to last as long as a page's tone.
    double weaker = Math.min(first().level(), last().level());
    if (tones.size() == 2
        && (twist() > 2 * USUAL_TWIST || sequence.loudness().of(weaker) < FAINT_TONE)) {
      evidence.add(
          PageDoubt.FAINT, misfit > FITTING ? 2 : misfit > EXACT || gap() > ABRUPT ? 1 : 0);
    }
    evidence.add(PageDoubt.CROWDED, tones.size() == 1 ? sequence.whinePoints(first()) : 0);
    // An echo fills the pauses between beeps, but not to their level.
    double held = tones.size() == 1 && first().noise() < 0.01 ? sequence.shareHeld(first()) : 1;
    evidence.add(PageDoubt.UNSTEADY, held < 0.88 ? 3 : held < 0.95 ? 2 : 0);
    boolean musical = tones.stream().allMatch(MeasuredTone::isMusicalNote);
    return evidence
        .add(PageDoubt.ODD_LENGTHS, misfit > (tones.size() == 1 ? FITTING : ODD) ? 1 : 0)
        .add(PageDoubt.ODD_LENGTHS, isBrief() ? tones.size() == 1 && misfit > FITTING ? 2 : 1 : 0)
        .add(PageDoubt.MUSICAL, musical ? tones.size() : 0)
        .add(
            PageDoubt.MUSICAL,
            !musical
                    && tones.size() == 2
                    && first().isInTuneWith(last())
                    && !first().samePitchAs(last())
                ? 1
                : 0)
        .add(PageDoubt.LONG_GAP, gapPoints());
  }

  /** No encoder leaves a gap between brief tones. */
  private int gapPoints() {
    boolean brief = first().length() + last().length() < 1;
    if (gap() > USUAL_GAP || brief && gap() > 0.1) {
      return 2;
    }
    return gap() > 0.05 && misfit > FITTING ? 1 : 0;
  }

  private boolean isOnePitch() {
    return Math.abs(first().hertz() / last().hertz() - 1) < NEAREST_PITCH;
  }

  /** Beeps and notes are often as long as the briefest pages. */
  private boolean isBrief() {
    return last().end() - first().start() < (tones.size() == 1 ? 2.7 : 0.95);
  }

  private double gap() {
    return Math.max(0, last().start() - first().end());
  }

  private double twist() {
    return Math.abs(first().decibelsOver(last()));
  }

  private boolean isLongTone() {
    return own || first().length() >= SHORTEST_LONG_TONE;
  }

  private boolean isPair() {
    MeasuredTone first = first();
    MeasuredTone second = last();
    boolean samePitch = isOnePitch();
    if (own || twist() > MOST_TWIST) {
      return twist() <= MOST_TWIST;
    }
    boolean abrupt = gap() < ABRUPT && !samePitch && second.end() - first.start() > BRIEF_PAGE;
    boolean steady = !first.mayBeVoice() && !second.mayBeVoice();
    boolean near =
        gap() <= Math.min(USUAL_GAP, GAP_SHARE * Math.max(first.length(), second.length()))
            || gap() <= LONGEST_GAP
                && misfit < FITTING
                && second.length() > 2 * first.length()
                && first.length() > gap();
    // A repeat of the same tone is a beep, unless the lengths are those of a page.
    return (!samePitch || second.length() > 1.8 * first.length() && misfit < FITTING && steady)
        && (abrupt || steady)
        && near
        && first.length() >= SHORTEST_TONE
        && first.length() <= LONGEST_FIRST
        && (second.length() >= SHORTEST_TONE || abrupt && steady);
  }

  private static TimedCode code(List<MeasuredTone> page) {
    MeasuredTone first = page.get(0);
    TwoToneTiming usual = TwoToneTiming.DEFAULT;
    if (page.size() == 1) {
      return new LongToneCode(
          first.frequency(),
          TwoToneTiming.unnamed(
              usual.first(), usual.gap(), usual.second(), MeasuredTone.time(first.length())));
    }
    MeasuredTone second = page.get(1);
    return new TwoToneCode(
        first.frequency(),
        second.frequency(),
        TwoToneTiming.unnamed(
            MeasuredTone.time(first.length()),
            MeasuredTone.time(Math.max(0, second.start() - first.end())),
            MeasuredTone.time(second.length()),
            usual.group()));
  }
}
