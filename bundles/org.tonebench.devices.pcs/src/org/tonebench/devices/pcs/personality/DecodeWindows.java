package org.tonebench.devices.pcs.personality;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * How long the two tones of a call, and the gap between them, may last. The limits are included.
 */
public record DecodeWindows(
    TableFormat format, LengthWindow first, LengthWindow gap, LengthWindow second) {
  /**
   * A length that is measured from audio can be this far out. It is less than the usual allowance,
   * so that a page which misses the manual's limits by 10 ms is not decoded.
   */
  private static final Duration MEASURING = Duration.ofMillis(7);

  /** A tone fades in and out, and so measures this much shorter than it was sent. */
  private static final Duration FADE = Duration.ofMillis(2);

  private static final DecodeWindows GE =
      new DecodeWindows(
          TableFormat.GE,
          LengthWindow.ofMillis(800, 1200),
          LengthWindow.ofMillis(150, 250),
          LengthWindow.ofMillis(1000, 4000));

  /** From one length to another, or with no upper limit. */
  public record LengthWindow(Duration least, Optional<Duration> most) {
    static LengthWindow ofMillis(int least, int most) {
      return new LengthWindow(Duration.ofMillis(least), Optional.of(Duration.ofMillis(most)));
    }

    boolean holds(Duration length) {
      return length.plus(MEASURING).compareTo(least) >= 0
          && most.filter(limit -> length.minus(MEASURING).compareTo(limit) > 0).isEmpty();
    }

    Stream<String> miss(String part, Duration length) {
      return holds(length)
          ? Stream.of()
          : Stream.of(
              part
                  + " lasts "
                  + Decimals.text(Math.max(0, Durations.seconds(length)), 0, 2)
                  + " s, not "
                  + this);
    }

    @Override
    public String toString() {
      return Durations.text(least)
          + most.map(limit -> " to " + Durations.text(limit)).orElse(" or more");
    }
  }

  /** The manual sets no longest gap for Motorola's format, so the assumed gap-slack does. */
  public static DecodeWindows of(TableFormat format, DecoderTolerances limits) {
    return format == TableFormat.GE
        ? GE
        : new DecodeWindows(
            format,
            new LengthWindow(Duration.ofSeconds(1), Optional.empty()),
            new LengthWindow(Duration.ZERO, Optional.of(limits.gapSlack())),
            new LengthWindow(Duration.ofSeconds(3), Optional.empty()));
  }

  /** How far into a reception the radio recognises a call, if it does. */
  public Optional<Duration> decodedAt(PagerCode code, Reception heard, DecoderTolerances limits) {
    if (code instanceof LongToneCode quick) {
      Duration sent = quick.timing().group();
      Duration needed = Durations.ofSeconds(Durations.seconds(sent) * limits.toneShare());
      return ToneRules.through(quick.tone(), heard, limits).stream()
          .filter(tone -> ToneRules.longEnough(tone.length(), sent, limits))
          .findFirst()
          .map(tone -> Durations.min(tone.end(), tone.start().plus(needed)));
    }
    return pairs(code, heard, limits)
        .filter(
            pair ->
                first.holds(pair.first()) && gap.holds(pair.gap()) && second.holds(pair.second()))
        .findFirst()
        .map(pair -> Durations.min(pair.two.end(), pair.two.start().plus(second.least())));
  }

  /** What is wrong with the lengths, where a call's two tones were heard one after the other. */
  public Optional<String> whyNot(PagerCode code, Reception heard, DecoderTolerances limits) {
    return pairs(code, heard, limits)
        .min(Comparator.comparing(WindowPair::gap))
        .map(
            pair ->
                Stream.of(
                        first.miss("the first tone", pair.first()),
                        gap.miss("the gap", pair.gap()),
                        second.miss("the second tone", pair.second()))
                    .flatMap(misses -> misses)
                    .collect(Collectors.joining("; ")))
        .filter(misses -> !misses.isEmpty());
  }

  /** For the sheet. */
  public String text() {
    return "A "
        + TableTones.title(format)
        + " table needs a first tone of "
        + first
        + ", a gap of "
        + gap
        + " and a second tone of "
        + second
        + ".";
  }

  private record WindowPair(HeardTone one, HeardTone two) {
    Duration first() {
      return one.length().plus(FADE);
    }

    Duration second() {
      return two.length().plus(FADE);
    }

    Duration gap() {
      return two.start().minus(one.end()).minus(FADE);
    }
  }

  private static Stream<WindowPair> pairs(
      PagerCode code, Reception heard, DecoderTolerances limits) {
    if (!(code instanceof TwoToneCode tones)) {
      return Stream.of();
    }
    return ToneRules.through(tones.first(), heard, limits).stream()
        .flatMap(
            one ->
                ToneRules.through(tones.second(), heard, limits).stream()
                    .filter(two -> two.start().compareTo(one.start()) > 0)
                    .map(two -> new WindowPair(one, two)));
  }
}
