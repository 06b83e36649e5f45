package org.tonebench.recording;

import org.tonebench.signal.render.RenderedSignal;

/** What a header says of its samples. */
record SampleFormat(int sampleRate, int channels) {
  SampleFormat checked(RecordingBytes source) {
    if (sampleRate < RenderedSignal.LOWEST_RATE || sampleRate > RenderedSignal.HIGHEST_RATE) {
      throw source.refusal(
          "has "
              + Integer.toUnsignedString(sampleRate)
              + " samples a second; rates from "
              + RenderedSignal.LOWEST_RATE
              + " to "
              + RenderedSignal.HIGHEST_RATE
              + " can be read");
    }
    if (channels < 1 || channels > RecordingFiles.MAX_CHANNELS) {
      throw source.refusal(
          "has " + channels + " channels; 1 to " + RecordingFiles.MAX_CHANNELS + " can be read");
    }
    return this;
  }
}
