package org.tonebench.runtime.panel;

/** An encoder's configuration that is to be stored in encoder.jar. */
public interface StationSource {
  PagePanel panel();
}
