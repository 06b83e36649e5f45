package org.tonebench.signal.format;

import java.util.OptionalInt;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;

/** How a format sends batches after a preamble, with each pager listening to one frame of them. */
public interface BatchFraming {
  /** The number of frames in a batch. */
  int frames();

  /** The usual length of the preamble. */
  int preambleBits();

  /**
   * A page that is sent against the rules, to try a pager's battery saver.
   *
   * @param frame empty for the pager's own
   */
  Signal signal(Page page, int preambleBits, OptionalInt frame);
}
