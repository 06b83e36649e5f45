package org.tonebench.signal.audio;

import java.util.Iterator;
import java.util.List;

/** Pieces of audio of one sample rate, back to back. */
public record Playlist(List<Audio> pieces) implements Audio {
  public Playlist {
    pieces = List.copyOf(pieces);
  }

  @Override
  public int sampleRate() {
    return pieces.get(0).sampleRate();
  }

  @Override
  public long length() {
    long length = 0;
    for (Audio piece : pieces) {
      length += piece.length();
    }
    return length;
  }

  @Override
  public Samples open() {
    Iterator<Audio> rest = pieces.iterator();
    return new Samples() {
      private Samples current = rest.next().open();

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
