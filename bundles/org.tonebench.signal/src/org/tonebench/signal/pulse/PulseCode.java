package org.tonebench.signal.pulse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/** Digits dialled as breaks in one tone, usually of 2805 or 1500 Hz; 0 is ten pulses. */
public record PulseCode(Frequency tone, String digits, PulseTiming timing) implements PagerCode {
  public static final String FORMAT = "pulse";
  static final int FEWEST_DIGITS = 2;
  static final int MOST_DIGITS = 32;

  public PulseCode {
    ToneRules.requireTone(tone);
    ToneRules.requireSymbols(digits, "0123456789", "dial pulses carry only digits");
    if (digits.length() < FEWEST_DIGITS || digits.length() > MOST_DIGITS) {
      throw new Refusal(
          "a dial-pulse address has from "
              + FEWEST_DIGITS
              + " to "
              + MOST_DIGITS
              + " digits, not "
              + digits.length());
    }
  }

  public PulseCode(Frequency tone, String digits) {
    this(tone, digits, PulseTiming.DEFAULT);
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + tone + " " + digits + timing.clauses();
  }

  @Override
  public List<Frequency> tones() {
    return List.of(tone);
  }

  @Override
  public Signal signal(String message) {
    checkMessage(message);
    List<SignalSegment> segments = new ArrayList<>();
    for (int place = 0; place < digits.length(); place++) {
      int pulses = digits.charAt(place) == '0' ? 10 : digits.charAt(place) - '0';
      segments.add(SignalSegment.tone(tone, place == 0 ? timing.leadIn() : timing.digitGap()));
      for (int pulse = 0; pulse < pulses; pulse++) {
        if (pulse > 0) {
          segments.add(SignalSegment.tone(tone, timing.makeTime()));
        }
        segments.add(new SignalSegment.Silence(timing.breakTime()));
      }
    }
    segments.add(SignalSegment.tone(tone, timing.tail()));
    return new Signal(segments);
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return heard.pages().stream()
        .anyMatch(
            page ->
                page.page().code() instanceof PulseCode sent
                    && sent.digits.contains(digits)
                    && limits.accepts(tone, sent.tone));
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.SymbolSignature(FORMAT, digits));
  }

  /** A receiver counts pulses, whatever their pace. */
  @Override
  public boolean sendsSameAs(PagerCode other) {
    return other instanceof PulseCode code && code.tone.equals(tone) && code.digits.equals(digits);
  }

  @Override
  public Optional<PagerCode> runsInto(PagerCode next, Duration gap) {
    return next instanceof PulseCode code
            && code.tone.equals(tone)
            && gap.compareTo(ToneRules.DROPOUT) <= 0
            && digits.length() + code.digits.length() <= MOST_DIGITS
        ? Optional.of(new PulseCode(tone, digits + code.digits, timing))
        : Optional.empty();
  }
}
