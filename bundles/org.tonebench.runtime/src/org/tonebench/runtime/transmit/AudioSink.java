package org.tonebench.runtime.transmit;

import java.io.IOException;
import org.tonebench.signal.audio.AudioClip;

/** Where the station's audio goes. Each failure has a message for the operator. */
public interface AudioSink {
  /** Opens the output if need be, and fails if it is lost. */
  void probe() throws IOException;

  /** Returns when the last sample has been played. */
  void play(AudioClip audio) throws IOException;

  /** Called from another thread when {@link #play} is stuck, to free it if that can be done. */
  default void abort() {}
}
