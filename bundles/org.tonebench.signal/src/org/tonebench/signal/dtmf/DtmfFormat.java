package org.tonebench.signal.dtmf;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.track.SpectrumStream;

/** DTMF keys. */
public final class DtmfFormat implements PagingFormat {
  @Override
  public String keyword() {
    return DtmfCode.FORMAT;
  }

  @Override
  public void listen(DecoderContext context) {
    SpectrumStream.of(context).add(new KeyTracker(context, DtmfKeypad.STANDARD));
    SpectrumStream.of(context).add(new KeyTracker(context, DtmfKeypad.KNOX));
  }

  @Override
  public List<Page> samples() {
    return List.of(
        Page.to(new DtmfCode(DtmfKeypad.KEYS)),
        Page.to(
            new DtmfCode(
                DtmfKeypad.KEYS, DtmfCode.DEFAULT_ON, DtmfCode.DEFAULT_OFF, DtmfKeypad.KNOX)),
        Page.to(new DtmfCode("728####155", DtmfCode.SHORTEST, DtmfCode.SHORTEST_OFF)),
        Page.to(new DtmfCode("1100", DtmfCode.SHORTEST, DtmfCode.SHORTEST)));
  }

  @Override
  public String firstCapcode() {
    return "1000";
  }

  @Override
  public boolean quotesCapcode() {
    return true;
  }

  @Override
  public Optional<String> findSeries(String name) {
    return Optional.of(DtmfKeypad.KNOX_NAME)
        .filter(knox -> name.matches("(?i)knox( ?dtmf)?|dtmf ?knox"));
  }
}
