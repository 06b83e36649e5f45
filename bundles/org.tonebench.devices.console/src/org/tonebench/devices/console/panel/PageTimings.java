package org.tonebench.devices.console.panel;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.twotone.TimedCode;

/** Between a timing and the lengths that a page table has for it. */
public final class PageTimings {
  private static final List<TwoToneTiming> CATALOG =
      ToneCharts.builtIn().timings().stream().map(ToneCharts::valueOf).toList();

  private PageTimings() {}

  /** A long tone's length; or the first tone's, the gap and the second tone's. */
  public static List<Duration> lengths(TimedCode code) {
    return lengths(code.timing(), code.tones().size() == 1);
  }

  /**
   * The catalog's first timing with these {@link #lengths}, or else one that is named after them.
   */
  public static TwoToneTiming of(List<Duration> lengths) {
    boolean single = lengths.size() == 1;
    for (TwoToneTiming known : CATALOG) {
      if (lengths(known, single).equals(lengths)) {
        return known;
      }
    }
    String name =
        lengths.stream()
            .map(time -> Decimals.text(time.toNanos() / 1e6, 0, 3).replace('.', '_'))
            .collect(Collectors.joining("-", "Ms", ""));
    TwoToneTiming usual = TwoToneTiming.DEFAULT;
    return single
        ? new TwoToneTiming(name, usual.first(), usual.gap(), usual.second(), lengths.get(0))
        : new TwoToneTiming(name, lengths.get(0), lengths.get(1), lengths.get(2), usual.group());
  }

  /** The line of the language that declares a timing; empty for one of the catalog. */
  public static Optional<String> declaration(TwoToneTiming timing) {
    return CATALOG.contains(timing)
        ? Optional.empty()
        : Optional.of(
            "timing %s { first %s  gap %s  second %s  group %s }"
                .formatted(
                    timing.name(),
                    Durations.text(timing.first()),
                    Durations.text(timing.gap()),
                    Durations.text(timing.second()),
                    Durations.text(timing.group())));
  }

  private static List<Duration> lengths(TwoToneTiming timing, boolean single) {
    return single
        ? List.of(timing.group())
        : List.of(timing.first(), timing.gap(), timing.second());
  }
}
