package org.tonebench.signal.hsc;

import java.util.List;
import java.util.stream.Stream;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.track.SequenceCollector;

/** HSC: capcodes by address, and raw symbol strings as tones. */
public final class HscFormat implements PagingFormat {
  @Override
  public String keyword() {
    return HscCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    SequenceCollector.of(context).add(new SymbolReader());
  }

  @Override
  public List<Page> samples() {
    Stream<Page> raw =
        Stream.of(HscSeries.values())
            .map(series -> Page.to(new HscSymbols(series, "B0123F4556789ACDE")));
    return Stream.concat(Stream.of(new Page(new HscCode("00059", 2, 3), "555-1234")), raw).toList();
  }

  @Override
  public String firstCapcode() {
    return "10000";
  }
}
