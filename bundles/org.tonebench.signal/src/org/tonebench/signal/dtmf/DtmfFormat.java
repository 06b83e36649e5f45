package org.tonebench.signal.dtmf;

import java.util.List;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.format.Format;
import org.tonebench.signal.format.Tuner;
import org.tonebench.signal.track.Spectra;

/** DTMF keys. */
public final class DtmfFormat implements Format {
  @Override
  public String keyword() {
    return DtmfCode.FORMAT;
  }

  @Override
  public void listen(Tuner tuner) {
    Spectra.of(tuner).add(new KeyTracker(tuner));
  }

  @Override
  public List<Page> samples() {
    return List.of(
        Page.to(new DtmfCode(Keypad.KEYS)),
        Page.to(new DtmfCode("1100", DtmfCode.SHORTEST, DtmfCode.SHORTEST)));
  }
}
