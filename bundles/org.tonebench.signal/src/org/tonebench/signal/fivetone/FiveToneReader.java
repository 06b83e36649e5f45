package org.tonebench.signal.fivetone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Finds 5/6-tone pages of any series in bursts of short tones. */
final class FiveToneReader implements SequenceReader {
  private static final double LONGEST_TONE = 0.28;
  private static final double LONGEST_PAUSE = 0.13;
  private static final double TOUCHING = 0.02;

  /** A first tone is drawn out to wake pagers that scan or save their batteries. */
  private static final double LONGEST_FIRST_TONE = 5;

  private static final double USUAL_FIRST_TONE = 1.5;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.FIXED_SEQUENCE;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (List<MeasuredTone> burst :
        sequence.runs(
            (one, next) ->
                one.length() <= LONGEST_TONE
                    && next.length() <= LONGEST_TONE
                    && next.start() - one.end() <= LONGEST_PAUSE)) {
      if (burst.size() >= 4) {
        read(sequence, burst);
      }
    }
  }

  private static void read(ToneSequence sequence, List<MeasuredTone> burst) {
    List<MeasuredTone> all = sequence.tones();
    var plain = new BurstReading(sequence, burst);
    Optional<MeasuredTone> lead =
        touching(all, burst.get(0)).filter(tone -> tone.length() <= LONGEST_FIRST_TONE);
    if (lead.isEmpty()) {
      plain.report(false);
      return;
    }
    List<MeasuredTone> longer = new ArrayList<>(burst);
    longer.add(0, lead.get());
    var drawnOut = new BurstReading(sequence, longer);
    if (!drawnOut.beginsWithPage() || plain.isOwn() && !drawnOut.isOwn()) {
      plain.report(false);
    } else if (!plain.beginsWithPage() || drawnOut.isOwn()) {
      drawnOut.report(false);
    } else {
      // The long tone is either the first digit, or the end of a page before.
      boolean alone =
          lead.get().length() <= USUAL_FIRST_TONE && touching(all, lead.get()).isEmpty();
      (alone ? drawnOut : plain).report(alone && burst.size() % 5 != 4);
    }
  }

  /** The tone that runs into this one. */
  private static Optional<MeasuredTone> touching(List<MeasuredTone> all, MeasuredTone tone) {
    int at = tone.placeIn(all);
    return at > 0 && tone.secondsFrom(all.get(at - 1)) <= TOUCHING
        ? Optional.of(all.get(at - 1))
        : Optional.empty();
  }
}
