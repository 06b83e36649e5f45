package org.tonebench.signal.audio;

/**
 * Mono audio of a known length. Its samples are generated as they are read, anew each time it is
 * opened.
 */
public interface AudioClip {
  int sampleRate();

  /** In samples. */
  long length();

  SampleStream open();
}
