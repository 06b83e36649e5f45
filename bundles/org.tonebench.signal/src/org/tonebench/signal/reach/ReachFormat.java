package org.tonebench.signal.reach;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.track.SequenceCollector;

/** Reach, fast and slow, with its group calls. */
public final class ReachFormat implements PagingFormat {
  @Override
  public String keyword() {
    return ReachCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    SequenceCollector.of(context).add(new ReachReader());
  }

  @Override
  public List<Page> samples() {
    return Stream.of(
            new ReachCode("134"),
            new ReachCode("890"),
            new ReachCode("234", true, false),
            new ReachCode("033", false, true),
            new ReachCode("000", true, true))
        .map(Page::to)
        .toList();
  }

  @Override
  public OptionalInt fixedChartDigits() {
    return OptionalInt.of(3);
  }
}
