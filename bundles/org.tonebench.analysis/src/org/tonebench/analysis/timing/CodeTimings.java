package org.tonebench.analysis.timing;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.twotone.TimedCode;

/** The timing of the codes that take one from the catalog. */
public final class CodeTimings {
  private CodeTimings() {}

  public static Optional<TwoToneTiming> of(PagerCode code) {
    return code instanceof TimedCode timed ? Optional.of(timed.timing()) : Optional.empty();
  }

  /** The same tones in another timing; a code that takes none stays as it is. */
  public static PagerCode with(PagerCode code, TwoToneTiming timing) {
    return code instanceof TimedCode timed ? timed.withTiming(timing) : code;
  }

  /** The lengths that a code puts on the air, in words: "1 s, no gap, 3 s". */
  public static String lengths(PagerCode code) {
    List<HeardTone> tones = code.signal("").steadyTones();
    if (tones.size() != 2) {
      return Durations.text(code.signal("").length());
    }
    Duration gap = tones.get(1).start().minus(tones.get(0).end());
    return Durations.text(tones.get(0).length())
        + (gap.isZero() ? ", no gap, " : ", a gap of " + Durations.text(gap) + ", ")
        + Durations.text(tones.get(1).length());
  }

  /** The same for any tone format, and for each tone of a longer run; empty for data. */
  public static String toneLengths(PagerCode code) {
    if (code.tones().isEmpty() || code.whyNoAudio().isPresent()) {
      return "";
    }
    Signal signal = code.signal("");
    List<SignalSegment> tones =
        signal.segments().stream().filter(SignalSegment.Tone.class::isInstance).toList();
    if (code instanceof TimedCode || tones.size() == 1) {
      return lengths(code);
    }
    List<Duration> different = tones.stream().map(SignalSegment::length).distinct().toList();
    return different.size() == 1
        ? Durations.text(different.get(0)) + " a tone"
        : EnglishText.and(different.stream().map(Durations::text).toList()) + " tones";
  }

  /**
   * The catalog's timings in which all the pagers on an address alert, with the address's own
   * timing first.
   */
  public static List<ToneTiming> accepted(ToneCharts charts, PagedAddress address) {
    Optional<TwoToneTiming> own = of(address.code());
    return own.isEmpty()
        ? List.of()
        : charts.timings().stream()
            .filter(timing -> answers(address, ToneCharts.valueOf(timing)))
            .sorted(Comparator.comparing(timing -> !ToneCharts.valueOf(timing).equals(own.get())))
            .toList();
  }

  private static boolean answers(PagedAddress address, TwoToneTiming timing) {
    return address.code() instanceof TimedCode code
        && code.canTake(timing)
        && address.isReachedBy(Page.to(code.withTiming(timing)));
  }
}
