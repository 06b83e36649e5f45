package org.tonebench.signal.audio;

/** Mono audio of a known length, made as it is read, and as often as it is opened. */
public interface AudioClip {
  int sampleRate();

  /** In samples. */
  long length();

  SampleStream open();
}
