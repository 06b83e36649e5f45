package org.tonebench.signal.pocsag;

import java.util.List;
import java.util.OptionalInt;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.format.BatchFraming;

/** POCSAG's preamble and its eight frames. */
final class PocsagBatches implements BatchFraming {
  @Override
  public int frames() {
    return CodeWords.FRAMES;
  }

  @Override
  public int preambleBits() {
    return PocsagBurst.PREAMBLE_BITS;
  }

  @Override
  public Signal signal(Page page, int preambleBits, OptionalInt frame) {
    return new PocsagBurst(List.of(page), preambleBits, frame).signal();
  }
}
