package org.tonebench.signal.golay;

import java.util.List;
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
  public String message(DisplayKind display) {
    return GolayText.decode(blocks, display == DisplayKind.UNSPECIFIED ? likelyDisplay() : display);
  }

  DisplayKind likelyDisplay() {
    return blocks.isEmpty() ? DisplayKind.UNSPECIFIED : GolayText.likelyDisplay(blocks);
  }
}
