package org.tonebench.signal.golay;

import java.util.List;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;

/**
 * The data blocks of a Golay page.
 *
 * @param blocks the 48 bits of each; negative for a block that was lost
 */
record GolayDetail(List<Long> blocks, boolean cutShort) implements MessageDetail {
  GolayDetail {
    blocks = List.copyOf(blocks);
  }

  @Override
  public PagerCode addressFor(PagerCode code, DisplayKind display) {
    return code instanceof GolayCode own
        ? new GolayCode(own.digits(), own.functionDigit(), display)
        : code;
  }

  @Override
  public String message(DisplayKind display) {
    return GolayText.decode(blocks, display == DisplayKind.UNSPECIFIED ? likelyDisplay() : display);
  }

  DisplayKind likelyDisplay() {
    return blocks.isEmpty() ? DisplayKind.UNSPECIFIED : GolayText.likelyDisplay(blocks);
  }

  /** A high-pass filter leaves the third harmonic of the lead-in's square wave. */
  @Override
  public boolean imitates(Frequency guard) {
    return new Frequency(3.0 * GolayElements.BAUD / GolayElements.LEAD_IN_CYCLE).percentFrom(guard)
        < 1;
  }
}
