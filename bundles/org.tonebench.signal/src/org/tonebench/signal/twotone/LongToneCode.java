package org.tonebench.signal.twotone;

import java.util.List;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.ToneRules;

/**
 * One long tone, sent for its timing's group time: a group call, or a single-tone Plectron page.
 */
public record LongToneCode(Frequency tone, TwoToneTiming timing) implements TimedCode {
  public static final String FORMAT = "long-tone";

  public LongToneCode {
    ToneRules.requireTone(tone);
    ToneRules.requireLength("a long tone", timing.group());
  }

  public LongToneCode(Frequency tone) {
    this(tone, TwoToneTiming.DEFAULT);
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + tone + timing.clause();
  }

  @Override
  public List<Frequency> tones() {
    return List.of(tone);
  }

  @Override
  public Signal signal(String message) {
    checkMessage(message);
    return Signal.tone(tone, timing.group());
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    for (HeardTone passed : ToneRules.through(tone, heard, limits)) {
      if (ToneRules.longEnough(passed.length(), timing.group(), limits)) {
        return true;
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
    return ToneRules.isLength(other.group());
  }
}
