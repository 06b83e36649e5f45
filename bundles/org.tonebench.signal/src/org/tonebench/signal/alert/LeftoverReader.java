package org.tonebench.signal.alert;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.signal.air.HeardSound.SoundKind;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneJoiner;
import org.tonebench.signal.track.ToneSequence;

/** Names the tones that no format has taken. The scraps that speech leaves stay unnamed. */
public final class LeftoverReader implements SequenceReader {
  private static final double LONGEST_PAUSE = 0.8;
  private static final double SHORTEST_BEEP = 0.15;
  private static final double LONGEST_BEEP = 1.2;
  private static final double NOTICEABLE = 1;
  private static final double TOUCHING = 0.035;
  private static final int FEWEST_SHORT_TONES = 3;

  /** A voice has a harmonic that sounds alone only below this frequency. */
  private static final double HIGHEST_VOICE = 850;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.LEFT_OVER;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (List<MeasuredTone> burst :
        sequence.runs(
            (one, next) ->
                next.secondsFrom(one) < TOUCHING
                    && one.length() < SHORTEST_BEEP
                    && next.lasts(one.length(), 0.15))) {
      if (burst.size() >= FEWEST_SHORT_TONES
          && burst.stream().allMatch(LeftoverReader::isClean)
          && burst.stream().anyMatch(tone -> tone.hertz() > HIGHEST_VOICE)) {
        sequence.name(SoundKind.STRAY_TONES, burst);
      }
    }
    List<MeasuredTone> together = new ArrayList<>();
    for (MeasuredTone tone : ToneJoiner.of(sequence.tones())) {
      if (tone.length() >= SHORTEST_BEEP && (!tone.mayBeVoice() || tone.length() > NOTICEABLE)) {
        if (!together.isEmpty()
            && tone.secondsFrom(together.get(together.size() - 1)) > LONGEST_PAUSE) {
          name(sequence, together);
          together.clear();
        }
        together.add(tone);
      }
    }
    if (!together.isEmpty()) {
      name(sequence, together);
    }
  }

  private static boolean isClean(MeasuredTone tone) {
    return tone.length() > 0.028 && tone.timbre().companion() < 0.01 && !tone.mayBeVoice();
  }

  private static void name(ToneSequence sequence, List<MeasuredTone> tones) {
    PageEvidence evidence = sequence.weigh(tones);
    double sounding = tones.stream().mapToDouble(MeasuredTone::length).sum();
    boolean onePitch = tones.stream().allMatch(tones.get(0)::samePitchAs);
    boolean brief = tones.stream().allMatch(tone -> tone.length() <= LONGEST_BEEP);
    if (evidence.points(PageDoubt.IMPURE) + evidence.points(PageDoubt.UNSTEADY) > (onePitch ? 0 : 1)
        || evidence.points(PageDoubt.FAINT) > 0) {
      if (sounding >= NOTICEABLE) {
        sequence.name(
            isHorn(tones) ? SoundKind.HORN : onePitch ? SoundKind.INTERFERENCE : SoundKind.MUSIC,
            tones);
      }
    } else if (onePitch && brief) {
      sequence.name(tones.size() == 1 ? SoundKind.BEEP : SoundKind.BEEPS, tones);
    } else if (tones.size() > 2 && tones.stream().allMatch(MeasuredTone::isMusicalNote)) {
      sequence.name(SoundKind.MUSIC, tones);
    } else {
      sequence.name(SoundKind.STRAY_TONES, tones);
    }
  }

  /** A horn has one or two notes, each a row of harmonics of which any may be the loudest. */
  private static boolean isHorn(List<MeasuredTone> tones) {
    List<Double> notes = new ArrayList<>();
    double rich = 0;
    double all = 0;
    for (MeasuredTone tone : tones) {
      all += tone.length();
      if (tone.timbre().rootHertz() > 0 || tone.timbre().octave() > 0.06) {
        rich += tone.length();
        if (notes.stream().noneMatch(note -> areOctaves(note, tone.rootHertz()))) {
          notes.add(tone.rootHertz());
        }
      }
    }
    return rich > 0.6 * all && notes.size() <= 2;
  }

  private static boolean areOctaves(double one, double other) {
    return Math.abs(Math.IEEEremainder(Math.log(one / other), Math.log(2))) < 0.04;
  }
}
