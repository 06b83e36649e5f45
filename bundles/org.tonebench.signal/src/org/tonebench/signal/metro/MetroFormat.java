package org.tonebench.signal.metro;

import java.util.List;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.PagingFormat;

/** Motorola Metro, which has no public waveform. */
public final class MetroFormat implements PagingFormat {
  @Override
  public String keyword() {
    return MetroCode.FORMAT;
  }

  @Override
  public List<Page> samples() {
    return List.of(Page.to(new MetroCode("123456")));
  }
}
