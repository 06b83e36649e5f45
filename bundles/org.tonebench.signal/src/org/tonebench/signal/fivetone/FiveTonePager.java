package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.ToneRules;

/**
 * Decides whether a 5/6-tone pager alerts. It compares tones and not digits, since several series
 * share frequencies.
 */
record FiveTonePager(FiveToneCode code, List<HeardTone> tones, DecoderTolerances limits) {
  boolean alerts() {
    int count = code.digits().length();
    for (int at = 0; at + count <= tones.size(); at++) {
      if (hearsDigits(at) && hearsPreamble(at) && hearsX(at + count)) {
        return true;
      }
    }
    return false;
  }

  private boolean hearsDigits(int from) {
    FiveToneSeries series = code.series();
    int count = code.digits().length();
    char before = ' ';
    for (int place = 0; place < count; place++) {
      HeardTone tone = tones.get(from + place);
      char own = code.digits().charAt(place);
      if (place > 0 && is(tone, tones.get(from + place - 1).frequency())) {
        return false;
      }
      if (before != ' ' && is(tone, series.tone(FiveToneSeries.REPEAT))) {
        if (before != own && before != FiveToneSeries.GROUP) {
          return false;
        }
      } else if (is(tone, series.tone(own))) {
        before = own;
      } else if (series.has(FiveToneSeries.GROUP) && is(tone, series.tone(FiveToneSeries.GROUP))) {
        before = FiveToneSeries.GROUP;
      } else {
        return false;
      }
      // The first and last tones may merge with whatever is sent beside them.
      boolean tooLong =
          place > 0
              && place < count - 1
              && !ToneRules.longEnough(code.toneLength(), tone.length(), limits);
      if (tooLong
          || !ToneRules.longEnough(tone.length(), code.toneLength(), limits)
          || place > 0 && !follows(from + place)) {
        return false;
      }
    }
    return true;
  }

  private boolean hearsPreamble(int first) {
    Optional<Frequency> wanted = code.preambleTone();
    if (wanted.isEmpty()) {
      return true;
    }
    if (first == 0) {
      return false;
    }
    HeardTone tone = tones.get(first - 1);
    return is(tone, wanted.get())
        && ToneRules.longEnough(tone.length(), FiveToneSeries.PREAMBLE, limits)
        && gapBefore(first)
                .compareTo(
                    FiveToneSeries.PREAMBLE_GAP.plus(limits.gapSlack()).plus(ToneRules.MEASURING))
            <= 0;
  }

  private boolean hearsX(int at) {
    if (code.xTone().isEmpty()) {
      return true;
    }
    Frequency wanted = code.xTone().get();
    Duration length = code.series().secondAddressLength();
    HeardTone last = tones.get(at - 1);
    if (is(last, wanted)) {
      // Where X is also the group tone, the two are one longer tone on the air.
      // They may differ by a few hertz, as ZVEI's do, which no pager tells apart.
      Duration both =
          at < tones.size() && follows(at) && is(tones.get(at), wanted)
              ? last.length().plus(tones.get(at).length())
              : last.length();
      return ToneRules.longEnough(both.minus(code.toneLength()), length, limits);
    }
    return at < tones.size()
        && follows(at)
        && is(tones.get(at), wanted)
        && ToneRules.longEnough(tones.get(at).length(), length, limits);
  }

  private boolean follows(int at) {
    return gapBefore(at)
            .compareTo(
                Durations.max(ToneRules.DROPOUT.plusMillis(5), code.toneLength().dividedBy(2)))
        < 0;
  }

  private Duration gapBefore(int at) {
    return tones.get(at).start().minus(tones.get(at - 1).end());
  }

  private boolean is(HeardTone tone, Frequency tuned) {
    return limits.accepts(tuned, tone.frequency());
  }
}
