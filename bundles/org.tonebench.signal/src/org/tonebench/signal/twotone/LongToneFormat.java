package org.tonebench.signal.twotone;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Timing;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;

/** One long tone. */
public final class LongToneFormat implements Format {
  @Override
  public String keyword() {
    return LongToneCode.FORMAT;
  }

  @Override
  public void listen(Tuner tuner) {
    PairReader.listen(tuner, keyword());
  }

  @Override
  public List<Page> samples() {
    var brief =
        Timing.unnamed(
            Duration.ofMillis(400), Duration.ZERO, Duration.ofMillis(400), Duration.ofSeconds(3));
    return List.of(
        Page.to(new LongToneCode(new Frequency(832.5))),
        Page.to(new LongToneCode(new Frequency(288.5), brief)));
  }
}
