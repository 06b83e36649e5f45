package org.tonebench.signal.radio;

import java.time.Duration;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tonebench.base.Durations;

/** The latest stretches of time that decoders have marked as data or as DTMF keys. */
final class DecodedSpans {
  /** More than the keys and data bursts during any tone sequence that is still being collected. */
  private static final int KEPT = 4096;

  private final NavigableMap<Duration, Duration> ends = new TreeMap<>();

  void add(Duration start, Duration end) {
    Duration from = start;
    Duration to = end;
    for (var met = ends.floorEntry(to);
        met != null && met.getValue().compareTo(from) >= 0;
        met = ends.floorEntry(to)) {
      from = Durations.min(from, met.getKey());
      to = Durations.max(to, met.getValue());
      ends.remove(met.getKey());
    }
    ends.put(from, to);
    if (ends.size() > KEPT) {
      ends.pollFirstEntry();
    }
  }

  /** Whether one span covers the middle of this stretch, and most of it. */
  boolean cover(Duration start, Duration end) {
    Duration half = Duration.ofMillis(end.minus(start).toMillis() / 2);
    var markDecoded = ends.floorEntry(start.plus(half));
    return markDecoded != null
        && Durations.min(end, markDecoded.getValue())
                .minus(Durations.max(start, markDecoded.getKey()))
                .compareTo(half)
            >= 0;
  }
}
