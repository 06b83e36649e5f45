package org.tonebench.signal.twotone;

import java.time.Duration;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/** Two tones in sequence: Quick Call II, GE Type 99, NEC and Plectron. */
public record TwoToneCode(Frequency first, Frequency second, TwoToneTiming timing)
    implements TimedCode {
  public static final String FORMAT = "two-tone";
  private static final Duration LONGEST_GAP = Duration.ofMinutes(1);

  public TwoToneCode {
    ToneRules.requireTone(first);
    ToneRules.requireTone(second);
    ToneRules.requireLength("the first tone", timing.first());
    ToneRules.requireLength("the second tone", timing.second());
    ToneRules.requireTime("the gap", timing.gap(), Duration.ZERO, LONGEST_GAP);
  }

  public TwoToneCode(Frequency first, Frequency second) {
    this(first, second, TwoToneTiming.DEFAULT);
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + first + " " + second + timing.clause();
  }

  @Override
  public List<Frequency> tones() {
    return List.of(first, second);
  }

  @Override
  public Signal signal(String message) {
    checkMessage(message);
    return new Signal(
        List.of(
            SignalSegment.tone(first, timing.first()),
            new SignalSegment.Silence(timing.gap()),
            SignalSegment.tone(second, timing.second())));
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    List<HeardTone> firsts = ToneRules.through(first, heard, limits);
    // A P25 radio cannot decode an entry whose two tones are in one group.
    if (firsts.isEmpty() || limits.grid().isPresent() && limits.accepts(first, second)) {
      return false;
    }
    List<HeardTone> seconds = ToneRules.through(second, heard, limits);
    Duration needed = Durations.ofSeconds(Durations.seconds(timing.first()) * limits.toneShare());
    Duration shorter = Durations.min(timing.first(), timing.second());
    Duration wait = timing.gap().plus(limits.gapSlack()).plus(ToneRules.MEASURING);
    for (HeardTone one : firsts) {
      if (!ToneRules.longEnough(one.length(), timing.first(), limits)) {
        continue;
      }
      Duration armed = one.start().plus(needed);
      for (HeardTone two : seconds) {
        // A tone that both filters pass counts as the second once the first has armed the pager.
        Duration from = Durations.max(armed, two.start());
        if (from.compareTo(one.end().plus(wait)) <= 0
            && ToneRules.longEnough(two.end().minus(from), shorter, limits)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.ToneSignature(tones()));
  }

  @Override
  public boolean sendsSameAs(PagerCode other) {
    return soundsLike(other);
  }

  @Override
  public boolean canTake(TwoToneTiming other) {
    return ToneRules.isLength(other.first())
        && ToneRules.isLength(other.second())
        && ToneRules.isWithin(other.gap(), Duration.ZERO, LONGEST_GAP);
  }
}
