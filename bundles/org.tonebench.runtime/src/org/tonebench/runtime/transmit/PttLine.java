package org.tonebench.runtime.transmit;

import java.io.IOException;

/** A way to key the transmitter. Each failure has a message for the operator. */
@FunctionalInterface
public interface PttLine {
  /** For a transmitter that keys itself on the audio. */
  PttLine NONE = keyed -> {};

  void set(boolean keyed) throws IOException;

  /** Fails if the line is lost. It must not change the transmitter's state. */
  default void probe() throws IOException {}

  /** Fails if there is a sign that the transmitter has not stayed on since it was keyed. */
  default void confirmKeyed() throws IOException {}
}
