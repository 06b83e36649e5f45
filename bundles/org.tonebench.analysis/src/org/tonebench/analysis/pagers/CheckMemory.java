package org.tonebench.analysis.pagers;

import java.util.List;

/**
 * What the check of one version of a system hands to the next: the index of its decoders and the
 * sounds of its pages. Each is used again only for an equal value, and no finding is kept. So the
 * memory of another version, or of another system, can cost time but cannot change a result. Any
 * thread may use it.
 */
public final class CheckMemory {
  /** How many decoders may lie outside the shared index before it is made anew. */
  private static final int MOST_OUTSIDE = 500;

  private volatile DecoderIndex decoders = new DecoderIndex();
  private volatile List<PageSound> sounds = List.of();

  /** Those of the last version, in the order of its pages. */
  public List<PageSound> sounds() {
    return sounds;
  }

  public void keep(List<PageSound> latest) {
    sounds = latest;
  }

  DecoderIndex decoders() {
    return decoders;
  }

  /** Takes note of the decoders that a version has beyond those of the index that it used. */
  void keep(DecoderIndex used, DecoderIndex outside) {
    if (used.size() == 0) {
      decoders = outside;
    } else if (outside.size() > Math.min(MOST_OUTSIDE, used.size())) {
      decoders = new DecoderIndex();
    }
  }
}
