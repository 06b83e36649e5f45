package org.tonebench.signal.hsc;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Segment;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Signature;
import org.tonebench.signal.air.ToneRules;

/** A string of HSC symbols sent as raw tones, just as it is written; F is a silence. */
public record HscSymbols(HscSeries series, String symbols) implements Code {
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
    List<Segment> segments = new ArrayList<>();
    for (char symbol : symbols.toCharArray()) {
      segments.add(
          symbol == HscSeries.SILENCE
              ? new Segment.Silence(series.toneLength())
              : Segment.tone(series.tone(symbol), series.toneLength()));
    }
    return new Signal(segments);
  }

  /** A decoder set to this string wants each tone in its place, to within half a symbol. */
  @Override
  public boolean answers(Reception heard, Acceptance limits) {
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
  public List<Signature> signatures() {
    return List.of(new Signature.Tones(tones()));
  }

  @Override
  public boolean sendsSameAs(Code other) {
    return soundsLike(other);
  }

  private boolean matches(List<HeardTone> own, List<HeardTone> tones, Acceptance limits) {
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
