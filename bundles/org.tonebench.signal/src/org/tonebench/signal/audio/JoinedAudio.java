package org.tonebench.signal.audio;

import java.util.Iterator;
import java.util.List;

/** Pieces of audio of one sample rate, back to back. */
public record JoinedAudio(List<AudioClip> pieces) implements AudioClip {
  public JoinedAudio {
    pieces = List.copyOf(pieces);
  }

  @Override
  public int sampleRate() {
    return pieces.get(0).sampleRate();
  }

  @Override
  public long length() {
    long length = 0;
    for (AudioClip piece : pieces) {
      length += piece.length();
    }
    return length;
  }

  @Override
  public SampleStream open() {
    Iterator<AudioClip> rest = pieces.iterator();
    return new SampleStream() {
      private SampleStream current = rest.next().open();

      @Override
      public int read(float[] into) {
        int count = current.read(into);
        while (count < 0 && rest.hasNext()) {
          current = rest.next().open();
          count = current.read(into);
        }
        return count;
      }
    };
  }
}
