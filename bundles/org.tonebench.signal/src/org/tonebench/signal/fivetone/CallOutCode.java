package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/**
 * The German call-out: the five tones twice, then five seconds of a wake-up tone for pagers, or of
 * a double tone for a siren.
 */
public record CallOutCode(FiveToneCode address, Optional<SirenSignal> siren) implements PagerCode {
  /** A siren starts after 2 s of its double tone, less half a second for the quickest. */
  public static final Duration SHORTEST_DOUBLE_TONE = Duration.ofMillis(1500);

  /** A siren listens for 6 to 8 s after its five tones; the longest is the one that falses. */
  public static final Duration LISTENING = Duration.ofSeconds(8);

  /** The other ends of those two limits, which a call must meet to start every siren. */
  public static final Duration SURE_DOUBLE_TONE = Duration.ofMillis(2500);

  public static final Duration SURE_LISTENING = Duration.ofSeconds(6);

  private static final Duration PAUSE = Duration.ofMillis(600);
  private static final Duration SOUND = Duration.ofSeconds(5);
  private static final Duration TAIL = Duration.ofMillis(70);
  private static final Frequency WAKE_UP = new Frequency(2600);
  private static final Duration WAKE_UP_ON = Duration.ofMillis(800);
  private static final Duration WAKE_UP_OFF = Duration.ofMillis(300);

  public CallOutCode {
    if (address.series() != FiveToneSeries.ZVEI1
        || address.preamble().isPresent()
        || address.secondAddress()) {
      throw new Refusal(
          "the German call-out is five tones of ZVEI1, with no preamble or second address");
    }
  }

  @Override
  public String format() {
    return address.format();
  }

  @Override
  public String text() {
    return address.text() + siren.map(signal -> " siren " + signal.word()).orElse(" call-out");
  }

  @Override
  public String digits() {
    return address.digits();
  }

  @Override
  public List<Frequency> tones() {
    return address.tones();
  }

  @Override
  public String seriesName() {
    return address.seriesName();
  }

  @Override
  public Signal signal(String message) {
    Signal five = address.signal(message);
    Signal sound =
        siren
            .map(
                signal ->
                    new Signal(
                        List.of(
                            new SignalSegment.Tone(
                                List.of(SirenSignal.COMMON_TONE, signal.tone()), SOUND))))
            .orElseGet(CallOutCode::wakeUp);
    return Signal.join(
        List.of(
            five, Signal.silence(PAUSE), five, Signal.silence(PAUSE), sound, Signal.silence(TAIL)));
  }

  private static Signal wakeUp() {
    List<Signal> parts = new ArrayList<>();
    for (Duration left = SOUND;
        left.compareTo(Duration.ZERO) > 0;
        left = left.minus(WAKE_UP_ON).minus(WAKE_UP_OFF)) {
      boolean last = left.compareTo(WAKE_UP_ON) <= 0;
      parts.add(Signal.tone(WAKE_UP, last ? left : WAKE_UP_ON));
      parts.add(Signal.silence(last ? Duration.ZERO : WAKE_UP_OFF));
    }
    return Signal.join(parts);
  }

  /** A pager alerts on its five tones. A siren takes its double tone from whichever call has it. */
  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    if (siren.isEmpty()) {
      return address.answers(heard, limits);
    }
    for (HeardPage page : heard.pages()) {
      if (page.page().code() instanceof CallOutCode sent && sent.siren.equals(siren)) {
        Duration start =
            page.detail().isPresent() && page.detail().get() instanceof DoubleTone tone
                ? tone.start()
                : page.end().minus(TAIL).minus(SOUND);
        if (new FiveTonePager(address, listenedTo(heard.tones(), start), limits).alerts()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<HeardTone> listenedTo(List<HeardTone> tones, Duration doubleTone) {
    Duration earliest =
        doubleTone
            .plus(SHORTEST_DOUBLE_TONE)
            .minus(LISTENING)
            .minus(address.toneLength().multipliedBy(digits().length()));
    return tones.stream()
        .filter(tone -> ToneRules.isWithin(tone.start(), earliest, doubleTone))
        .toList();
  }

  /** Symbols come first, so that what a path leaves of a double tone is found from its audio. */
  @Override
  public List<CodeSignature> signatures() {
    return siren.isEmpty()
        ? address.signatures()
        : Stream.concat(
                Stream.of(new CodeSignature.SymbolSignature(format(), digits())),
                address.signatures().stream())
            .toList();
  }

  /** Each of its two sequences is decoded as a page of its own. */
  @Override
  public boolean isMeasuredAs(PagerCode other) {
    return other instanceof CallOutCode code
        ? siren.equals(code.siren) && address.isMeasuredAs(code.address)
        : address.isMeasuredAs(other);
  }
}
