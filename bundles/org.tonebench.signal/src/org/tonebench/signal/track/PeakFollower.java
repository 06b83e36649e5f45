package org.tonebench.signal.track;

/** A stage that follows spectral peaks from frame to frame. */
public interface PeakFollower {
  /** Takes the next frame, and says whether it is following something and needs every frame. */
  boolean follow(SpectrumFrame frame);

  /** The audio has ended, and a little silence has followed it. */
  void finish();
}
