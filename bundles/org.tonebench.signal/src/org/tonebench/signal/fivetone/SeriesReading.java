package org.tonebench.signal.fivetone;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.track.MeasuredTone;

/**
 * Measured tones read as one series' page.
 *
 * @param last the index of its last tone, the X tone included
 * @param step the seconds from one digit to the next
 * @param misfit how badly frequencies and lengths fit, to choose between series
 */
record SeriesReading(FiveToneCode code, int last, double step, double misfit) {
  static final double PERCENT = 2.2;

  /**
   * With non-standard tone lengths, only the frequencies identify the series, so they must be
   * closer.
   */
  private static final double PERCENT_AT_OTHER_LENGTH = 1;

  private static final double LENGTH_SHARE = 0.23;
  private static final double LONGEST_GAP = 0.032;
  private static final String SYMBOLS = "0123456789" + FiveToneSeries.GROUP + FiveToneSeries.REPEAT;

  /** The best reading of the tones from {@code from} on; of equals, the first series. */
  static Optional<SeriesReading> best(
      List<MeasuredTone> tones, int from, Optional<MeasuredTone> preamble) {
    Optional<SeriesReading> best = Optional.empty();
    if (from + 5 > tones.size()) {
      return best;
    }
    for (FiveToneSeries series : FiveToneSeries.values()) {
      if (series.isRare() && best.filter(found -> !found.code().series().isRare()).isPresent()) {
        break;
      }
      // Six digits, unless the tones divide into pages of five.
      boolean six =
          series == FiveToneSeries.EURO
              && (tones.size() - from) % 5 != 0
              && tones.get(from).lasts(Durations.seconds(series.toneLength()), LENGTH_SHARE);
      Optional<SeriesReading> reading = six ? of(series, tones, from, 6) : Optional.empty();
      if (reading.isEmpty()) {
        reading = of(series, tones, from, 5);
      }
      if (reading.isPresent() && preamble.isPresent()) {
        reading = Optional.of(reading.get().after(preamble.get()));
      }
      if (reading.isPresent()
          && (best.isEmpty() || reading.get().misfit < best.get().misfit - 1e-9)) {
        best = reading;
      }
    }
    return best;
  }

  /** The symbol among {@code symbols} whose tone this is, or 0. */
  static char symbol(FiveToneSeries series, MeasuredTone tone, String symbols, double percent) {
    for (int at = 0; at < symbols.length(); at++) {
      char symbol = symbols.charAt(at);
      if (series.isNear(symbol, tone.hertz(), percent)) {
        return symbol;
      }
    }
    return 0;
  }

  private static Optional<SeriesReading> of(
      FiveToneSeries series, List<MeasuredTone> tones, int from, int count) {
    int last = from + count - 1;
    if (last >= tones.size()) {
      return Optional.empty();
    }
    double step = (tones.get(last).start() - tones.get(from + 1).start()) / (count - 2);
    if (!keepsPace(tones.subList(from, last + 1), step)) {
      return Optional.empty();
    }
    double stretch = step / Durations.seconds(series.toneLength());
    boolean ownLength = Math.abs(stretch - 1) <= LENGTH_SHARE;
    // Far from its own length, one series is as likely as another.
    double misfit = Math.min(1, 3 * Math.abs(Math.log(stretch)));
    var digits = new StringBuilder();
    char before = FiveToneSeries.REPEAT;
    for (MeasuredTone tone : tones.subList(from, last + 1)) {
      char symbol = symbol(series, tone, SYMBOLS, ownLength ? PERCENT : PERCENT_AT_OTHER_LENGTH);
      if (symbol == 0 || symbol == before) {
        return Optional.empty();
      }
      digits.append(symbol == FiveToneSeries.REPEAT ? before : symbol);
      misfit += tone.percentOff(series.tone(symbol)) / count;
      before = symbol;
    }
    var code = new FiveToneCode(series, digits.toString());
    if (!ownLength) {
      code =
          code.withToneLength(
              Duration.ofMillis(Math.max(20, Math.min(120, 5 * Math.round(step * 200)))));
    }
    // Group tones usually come last, so a series that needs one elsewhere is less likely.
    return Optional.of(
        new SeriesReading(
                code, last, step, misfit + (hasGroupTonesLast(digits.toString()) ? 0 : 0.05))
            .withX(tones));
  }

  static boolean hasGroupTonesLast(String digits) {
    int first = digits.indexOf(FiveToneSeries.GROUP);
    return first < 0
        || digits.substring(first).chars().allMatch(symbol -> symbol == FiveToneSeries.GROUP);
  }

  private static boolean keepsPace(List<MeasuredTone> digits, double step) {
    for (int at = 0; at < digits.size(); at++) {
      MeasuredTone tone = digits.get(at);
      // The first tone may be drawn out, and the last may merge with the next page's first.
      if (tone.length() < 0.4 * step
          || at > 0 && tone.length() > (at == digits.size() - 1 ? 2.4 : 1.4) * step
          || at > 0
              && tone.start() - digits.get(at - 1).end() > Math.max(LONGEST_GAP, 0.6 * step)) {
        return false;
      }
    }
    return step > 0.017 && step < 0.125;
  }

  /** With its preamble; a series that has no digit for that tone fits less well. */
  private SeriesReading after(MeasuredTone preamble) {
    char digit = symbol(code.series(), preamble, "0123456789", PERCENT);
    return digit == 0
        ? new SeriesReading(code, last, step, misfit + 0.1)
        : new SeriesReading(
            new FiveToneCode(
                code.series(),
                code.digits(),
                OptionalInt.of(digit - '0'),
                code.xTone(),
                code.toneLength()),
            last,
            step,
            misfit);
  }

  private SeriesReading withX(List<MeasuredTone> tones) {
    MeasuredTone digit = tones.get(last);
    for (Frequency x : code.series().secondAddressTones()) {
      if (digit.percentOff(x) <= PERCENT && digit.length() > 1.6 * step) {
        return new SeriesReading(code.withXTone(x), last, step, misfit);
      }
      // Five more tones are the next page, which may begin with a group tone like X.
      if (last + 1 < tones.size()
          && (tones.size() - last - 1 != 5 || best(tones, last + 1, Optional.empty()).isEmpty())) {
        MeasuredTone next = tones.get(last + 1);
        if (next.percentOff(x) <= PERCENT
            && next.start() - digit.end() <= LONGEST_GAP
            && next.length() > 0.5 * step) {
          return new SeriesReading(code.withXTone(x), last + 1, step, misfit);
        }
      }
    }
    return this;
  }
}
