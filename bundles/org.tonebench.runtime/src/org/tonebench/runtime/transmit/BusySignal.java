package org.tonebench.runtime.transmit;

import java.io.IOException;

/** Tells whether somebody else is on the channel. */
@FunctionalInterface
public interface BusySignal {
  BusySignal NONE = () -> false;

  boolean isBusy() throws IOException;
}
