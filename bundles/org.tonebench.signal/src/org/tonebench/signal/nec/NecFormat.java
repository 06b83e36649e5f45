package org.tonebench.signal.nec;

import java.util.List;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.PagingFormat;

/** NEC D2 and D3, which have no public waveform. NEC D4 is POCSAG. */
public final class NecFormat implements PagingFormat {
  @Override
  public String keyword() {
    return NecCode.FORMAT;
  }

  @Override
  public List<Page> samples() {
    return List.of(Page.to(new NecCode("04711")), new Page(new NecCode("123456"), "555-1234"));
  }
}
