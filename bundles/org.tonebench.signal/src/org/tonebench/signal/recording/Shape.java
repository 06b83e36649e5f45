package org.tonebench.signal.recording;

import org.tonebench.signal.render.Rendering;

/** What a header says of its samples. */
record Shape(int sampleRate, int channels) {
  Shape checked(Source source) {
    if (sampleRate < Rendering.LOWEST_RATE || sampleRate > Rendering.HIGHEST_RATE) {
      throw source.refusal(
          "has "
              + Integer.toUnsignedString(sampleRate)
              + " samples a second; rates from "
              + Rendering.LOWEST_RATE
              + " to "
              + Rendering.HIGHEST_RATE
              + " can be read");
    }
    if (channels < 1 || channels > Recordings.MAX_CHANNELS) {
      throw source.refusal(
          "has " + channels + " channels; 1 to " + Recordings.MAX_CHANNELS + " can be read");
    }
    return this;
  }
}
