package org.tonebench.signal.pocsag;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;

/**
 * Where a page lay in its transmission, and the bits of its message.
 *
 * @param preambleBits the reversals heard before the transmission's first sync word
 * @param batch the one that held the address, counted from 0 at that sync word
 * @param frame from 0 to 7; the three lowest bits of the RIC heard are this and nothing else
 * @param correctedBits how many bits of the page's words were received wrong
 * @param data the 20 data bits of each message word; negative for a word that was lost
 */
public record PocsagDetail(
    int preambleBits,
    int batch,
    int frame,
    int functionBits,
    int correctedBits,
    List<Integer> data,
    boolean cutShort)
    implements MessageDetail {
  /**
   * The bias towards text for each value of the function bits, in nats. By convention 0 is digits
   * and 3 is text.
   */
  private static final double[] LEAN_TO_TEXT = {-4, -1, -1, 3};

  public PocsagDetail {
    data = List.copyOf(data);
  }

  /** The detail of a POCSAG page, whether it was measured or worked out. */
  public static Optional<PocsagDetail> of(HeardPage page) {
    return page.detail().isPresent() && page.detail().get() instanceof PocsagDetail detail
        ? Optional.of(detail)
        : Optional.empty();
  }

  @Override
  public PagerCode addressFor(PagerCode code, DisplayKind display) {
    return code instanceof PocsagCode own
        ? new PocsagCode(own.ric(), own.function(), own.baud(), display)
        : code;
  }

  @Override
  public String message(DisplayKind display) {
    return PocsagText.decode(data, display == DisplayKind.UNSPECIFIED ? likelyDisplay() : display);
  }

  DisplayKind likelyDisplay() {
    if (data.isEmpty()) {
      return DisplayKind.UNSPECIFIED;
    }
    return PocsagText.leanToText(data) + LEAN_TO_TEXT[functionBits] > 0
        ? DisplayKind.ALPHA
        : DisplayKind.NUMERIC;
  }
}
