package org.tonebench.analysis.path;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;

/** The key-up delays of encoders, which make up for a path that opens late. */
public final class KeyUpDelays {
  private KeyUpDelays() {}

  /** The silence before the first sound of a key-up. */
  public static Duration of(Transmission keyUp) {
    Duration delay = Duration.ZERO;
    for (KeyUpPart part : keyUp.parts()) {
      if (!(part instanceof Signal signal)) {
        break;
      }
      for (SignalSegment segment : signal.segments()) {
        if (!(segment instanceof SignalSegment.Silence)) {
          return delay;
        }
        delay = delay.plus(segment.length());
      }
    }
    return delay;
  }

  /** The shortest delay that is enough for a path, in the steps of 0.1 s that encoders have. */
  public static Duration enoughFor(RadioPath path) {
    return Duration.ofMillis(100 * (long) Math.ceil(path.opensAfter().toNanos() / 100e6));
  }

  /**
   * The delay to assume for a page that no named encoder sends. Where the path opens late, it is
   * the shortest of the encoders that reach the target. Else it is none.
   */
  public static Duration assumedFor(ResolvedSystem resolved, PagingTarget target, RadioPath path) {
    if (path.opensAfter().isZero()) {
      return Duration.ZERO;
    }
    List<Duration> delays = new ArrayList<>();
    for (ConfiguredEncoder encoder : resolved.encodersHeardBy(target)) {
      target.calls().stream()
          .filter(address -> ChannelPaths.of(address.channel()).equals(path))
          .flatMap(address -> encoder.keysFor(address).stream())
          .flatMap(keys -> encoder.configuration().keyUps(keys.keys()).stream())
          .forEach(keyUp -> delays.add(of(keyUp)));
    }
    return delays.stream().min(Comparator.naturalOrder()).orElse(Duration.ZERO);
  }
}
