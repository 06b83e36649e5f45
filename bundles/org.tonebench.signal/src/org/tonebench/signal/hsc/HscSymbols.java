package org.tonebench.signal.hsc;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/** A string of HSC symbols sent as raw tones, just as it is written; F is a silence. */
public record HscSymbols(HscSeries series, String symbols) implements PagerCode {
  static final int MOST_SYMBOLS = 200;

  public HscSymbols {
    symbols = symbols.toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(
        symbols, HscSeries.SOUNDED + HscSeries.SILENCE, "HSC has the symbols 0 to 9 and A to F");
    if (symbols.length() > MOST_SYMBOLS) {
      throw new Refusal(
          "a string of HSC symbols has at most "
              + MOST_SYMBOLS
              + "; this one has "
              + symbols.length());
    }
    if (symbols.chars().allMatch(symbol -> symbol == HscSeries.SILENCE)) {
      throw new Refusal("a string of HSC symbols needs a tone; F is silence");
    }
  }

  @Override
  public String format() {
    return HscCode.FORMAT;
  }

  @Override
  public String text() {
    return HscCode.FORMAT + " " + series + " symbols \"" + symbols + "\"";
  }

  @Override
  public String digits() {
    return symbols;
  }

  @Override
  public List<Frequency> tones() {
    return signal("").steadyTones().stream().map(HeardTone::frequency).toList();
  }

  @Override
  public Signal signal(String message) {
    checkMessage(message);
    List<SignalSegment> segments = new ArrayList<>();
    for (char symbol : symbols.toCharArray()) {
      segments.add(
          symbol == HscSeries.SILENCE
              ? new SignalSegment.Silence(series.toneLength())
              : SignalSegment.tone(series.tone(symbol), series.toneLength()));
    }
    return new Signal(segments);
  }

  /** A decoder set to this string needs each tone at its proper time, to within half a symbol. */
  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    List<HeardTone> own = signal("").steadyTones();
    List<HeardTone> tones = heard.tones();
    for (int from = 0; from + own.size() <= tones.size(); from++) {
      if (matches(own, tones.subList(from, from + own.size()), limits)) {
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

  private boolean matches(List<HeardTone> own, List<HeardTone> tones, DecoderTolerances limits) {
    for (int at = 0; at < own.size(); at++) {
      HeardTone wanted = own.get(at);
      HeardTone tone = tones.get(at);
      if (!limits.tolerance().accepts(wanted.frequency(), tone.frequency())
          || !ToneRules.longEnough(tone.length(), wanted.length(), limits)) {
        return false;
      }
      if (at > 0) {
        Duration step = tone.start().minus(tones.get(at - 1).start());
        Duration ownStep = wanted.start().minus(own.get(at - 1).start());
        if (step.minus(ownStep).abs().compareTo(series.toneLength().dividedBy(2)) > 0) {
          return false;
        }
      }
    }
    return true;
  }
}
