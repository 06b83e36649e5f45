package org.tonebench.signal.nrz;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.SignalSegment;

/**
 * Error-free bits, so that a prediction can use the same readers as audio does. Before and after
 * the data there is no signal.
 */
public final class ExactBits implements SoftBits {
  private final SignalSegment.Levels levels;
  private final Duration start;
  private final boolean inverted;
  private final int direction;
  private int position;

  private ExactBits(
      SignalSegment.Levels levels, Duration start, boolean inverted, int position, int direction) {
    this.levels = levels;
    this.start = start;
    this.inverted = inverted;
    this.position = position;
    this.direction = direction;
  }

  /** The pages that a perfect receiver finds in data that begins at {@code start}. */
  public static List<HeardPage> read(
      SignalSegment.Levels levels, Duration start, DataFraming framing) {
    if (levels.baud() != framing.baud()) {
      return List.of();
    }
    List<HeardPage> pages = new ArrayList<>();
    SyncWord sync = framing.sync();
    long latest = 0;
    int free = sync.length();
    for (int end = 1; end <= levels.count(); end++) {
      latest = latest << 1 | (levels.high().get(end - 1) ? 1 : 0);
      int errors = sync.errors(latest);
      if (end >= free && (errors == 0 || errors == sync.compared())) {
        var before = new ExactBits(levels, start, errors > 0, end - sync.length(), -1);
        Optional<DataFraming.FrameReader> reader = framing.open(before, errors > 0, pages::add);
        if (reader.isPresent()) {
          var after = new ExactBits(levels, start, errors > 0, end, 1);
          reader.get().read(after);
          free = reader.get().proven().isPresent() ? after.position : free;
        }
      }
    }
    return pages;
  }

  @Override
  public boolean has(int count) {
    return direction > 0 || position >= count;
  }

  @Override
  public float next() {
    int index = direction > 0 ? position++ : --position;
    return index < 0 || index >= levels.count() ? 0 : levels.high().get(index) != inverted ? 1 : -1;
  }

  @Override
  public float next(boolean high) {
    return next();
  }

  @Override
  public double noise() {
    return 0;
  }

  @Override
  public Duration time() {
    return start.plus(Durations.ofSeconds(position / levels.baud()));
  }
}
