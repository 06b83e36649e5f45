package org.tonebench.model.chart;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.PagerCode;

/** Names the tones of a page that was measured. */
public final class NearestCapcodes {
  /** Recorders and old encoders are off by more than a pager would accept. */
  private static final Tolerance NEAR = new Tolerance(1.5);

  /** Of the many plans that share a pair of tones, most people know this one. */
  static final String BEST_KNOWN = "General";

  private NearestCapcodes() {}

  /** The nearest first. A code with digits of its own has none, and leaves the charts unloaded. */
  public static List<Capcode> of(PagerCode measured, Supplier<ToneCharts> charts) {
    if (!measured.digits().isEmpty()) {
      return List.of();
    }
    return CapcodeLookup.find(charts.get(), measured.tones(), NEAR).stream()
        .sorted(
            Comparator.comparingDouble(Capcode::percentOff)
                .thenComparing(capcode -> !capcode.chart().equals(BEST_KNOWN)))
        .toList();
  }
}
