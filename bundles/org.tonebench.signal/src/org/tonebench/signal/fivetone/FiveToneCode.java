package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/**
 * A 5/6-tone address.
 *
 * @param digits five, or six for Eurosignal; the group tone A stands for any digit
 * @param xTone the tone that follows the digits to call a pager's second address
 * @param toneLength the series' own, unless a system uses another
 */
public record FiveToneCode(
    FiveToneSeries series,
    String digits,
    OptionalInt preamble,
    Optional<Frequency> xTone,
    Duration toneLength)
    implements PagerCode {
  public static final String FORMAT = "five-tone";

  public FiveToneCode {
    digits = digits.toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(
        digits, "0123456789A", "a 5/6-tone address has digits and the group tone A");
    if (digits.length() != 5 && !(series == FiveToneSeries.EURO && digits.length() == 6)) {
      throw new Refusal(
          "a 5/6-tone address has 5 digits; "
              + digits
              + " has "
              + digits.length()
              + (digits.length() == 6
                  ? " (for six tones write "
                      + digits.substring(1)
                      + " preamble "
                      + digits.charAt(0)
                      + ")"
                  : ""));
    }
    if (digits.indexOf(FiveToneSeries.GROUP) >= 0 && !series.has(FiveToneSeries.GROUP)) {
      throw new Refusal("series " + series + " has no group tone");
    }
    if (preamble.orElse(0) < 0 || preamble.orElse(0) > 9) {
      throw new Refusal("a preamble is one digit, 0 to 9, not " + preamble.getAsInt());
    }
    xTone.ifPresent(ToneRules::requireTone);
    ToneRules.requireTime(
        "a 5/6-tone digit", toneLength, Duration.ofMillis(20), Duration.ofMillis(120));
  }

  public FiveToneCode(FiveToneSeries series, String digits) {
    this(series, digits, OptionalInt.empty(), false);
  }

  /** With the series' usual X tone for a second address. */
  public FiveToneCode(
      FiveToneSeries series, String digits, OptionalInt preamble, boolean secondAddress) {
    this(
        series,
        digits,
        preamble,
        secondAddress ? Optional.of(usualX(series)) : Optional.empty(),
        series.toneLength());
  }

  /** The second address, called with this X tone: ZVEI has two in use. */
  public FiveToneCode withXTone(Frequency tone) {
    return new FiveToneCode(series, digits, preamble, Optional.of(tone), toneLength);
  }

  public FiveToneCode withToneLength(Duration length) {
    return new FiveToneCode(series, digits, preamble, xTone, length);
  }

  public boolean secondAddress() {
    return xTone.isPresent();
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    var text = new StringBuilder(FORMAT + " " + series + " " + digits);
    preamble.ifPresent(digit -> text.append(" preamble ").append(digit));
    xTone.ifPresent(
        tone ->
            text.append(" second-address")
                .append(series.secondAddressTones().indexOf(tone) == 0 ? "" : " x-tone " + tone));
    return toneLength.equals(series.toneLength())
        ? text.toString()
        : text + " tone-length " + Durations.millisText(toneLength);
  }

  @Override
  public List<Frequency> tones() {
    List<Frequency> tones = new ArrayList<>();
    preambleTone().ifPresent(tones::add);
    tones.addAll(tonesOf(digits));
    xTone.ifPresent(tones::add);
    return tones;
  }

  @Override
  public Signal signal(String message) {
    checkMessage(message);
    List<SignalSegment> segments = new ArrayList<>();
    preambleTone()
        .ifPresent(
            tone ->
                segments.addAll(
                    List.of(
                        SignalSegment.tone(tone, FiveToneSeries.PREAMBLE),
                        new SignalSegment.Silence(FiveToneSeries.PREAMBLE_GAP))));
    tonesOf(digits).forEach(tone -> segments.add(SignalSegment.tone(tone, toneLength)));
    xTone.ifPresent(tone -> segments.add(SignalSegment.tone(tone, series.secondAddressLength())));
    return new Signal(segments);
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return new FiveTonePager(this, heard.tones(), limits).alerts();
  }

  @Override
  public List<CodeSignature> signatures() {
    List<CodeSignature> signatures =
        new ArrayList<>(List.of(new CodeSignature.ToneSignature(tonesOf(digits))));
    // A group call starts like this address, up to its first group tone.
    for (int kept = 0; series.has(FiveToneSeries.GROUP) && kept < digits.length(); kept++) {
      signatures.add(
          new CodeSignature.ToneSignature(
              tonesOf(digits.substring(0, kept) + FiveToneSeries.GROUP)));
    }
    return signatures;
  }

  @Override
  public boolean sendsSameAs(PagerCode other) {
    return soundsLike(other);
  }

  Optional<Frequency> preambleTone() {
    return preamble.isPresent()
        ? Optional.of(series.tone(Character.forDigit(preamble.getAsInt(), 10)))
        : Optional.empty();
  }

  /** The repeat tone replaces a tone that was just sent. */
  private List<Frequency> tonesOf(String symbols) {
    List<Frequency> tones = new ArrayList<>(symbols.length());
    char sent = ' ';
    for (char symbol : symbols.toCharArray()) {
      sent = symbol == sent ? FiveToneSeries.REPEAT : symbol;
      tones.add(series.tone(sent));
    }
    return tones;
  }

  @Override
  public String seriesName() {
    return series.toString();
  }

  @Override
  public boolean isMeasuredAs(PagerCode other) {
    return other instanceof FiveToneCode code && withToneLength(code.toneLength).equals(code);
  }

  private static Frequency usualX(FiveToneSeries series) {
    if (series.secondAddressTones().isEmpty()) {
      throw new Refusal(
          "no second-address tone is published for series " + series + "; name yours with x-tone");
    }
    return series.secondAddressTones().get(0);
  }
}
