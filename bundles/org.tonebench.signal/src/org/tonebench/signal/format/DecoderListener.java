package org.tonebench.signal.format;

import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardSound;
import org.tonebench.signal.air.HeardTone;

/** Takes what is found in audio, each thing soon after it ends. */
public interface DecoderListener {
  void page(HeardPage page);

  /** A steady tone, whether or not it is part of a page. */
  default void tone(HeardTone tone) {}

  /** Tones that are no page: beeps, a warble, a horn, interference. */
  default void sound(HeardSound sound) {}

  default void stationId(HeardId id) {}
}
