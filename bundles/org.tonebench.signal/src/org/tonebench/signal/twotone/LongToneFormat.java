package org.tonebench.signal.twotone;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;

/** One long tone. */
public final class LongToneFormat implements PagingFormat {
  @Override
  public String keyword() {
    return LongToneCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    PairReader.listen(context, keyword());
  }

  @Override
  public List<Page> samples() {
    var brief =
        TwoToneTiming.unnamed(
            Duration.ofMillis(400), Duration.ZERO, Duration.ofMillis(400), Duration.ofSeconds(3));
    return List.of(
        Page.to(new LongToneCode(new Frequency(832.5))),
        Page.to(new LongToneCode(new Frequency(288.5), brief)));
  }

  @Override
  public Set<AddressPart> addressParts() {
    return Set.of(AddressPart.CHART, AddressPart.TIMING);
  }

  @Override
  public int capcodeWidth() {
    return 2;
  }
}
