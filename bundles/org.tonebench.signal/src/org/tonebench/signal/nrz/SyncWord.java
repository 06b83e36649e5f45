package org.tonebench.signal.nrz;

/** The known bits by which a transmission is found, in either polarity. */
public final class SyncWord {
  private final boolean[] levels;
  private final long tail;
  private final long mask;
  private final int maxErrors;
  private final int minErrorsIfInverted;

  /**
   * {@code maxErrors} of its last 64 bits may be wrong for a position to be worth a closer look.
   */
  public SyncWord(LevelWriter written, int maxErrors) {
    this.maxErrors = maxErrors;
    levels = new boolean[written.count()];
    long bits = 0;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = written.level(i);
      bits = bits << 1 | (levels[i] ? 1 : 0);
    }
    tail = bits;
    mask = -1L >>> Math.max(0, Long.SIZE - levels.length);
    minErrorsIfInverted = compared() - maxErrors;
  }

  int length() {
    return levels.length;
  }

  boolean level(int index) {
    return levels[index];
  }

  /** How many of the latest bits, the last one lowest, differ from its end. */
  int errors(long latest) {
    return Long.bitCount((latest ^ tail) & mask);
  }

  /** How many bits {@link #errors} compares. */
  int compared() {
    return Long.bitCount(mask);
  }

  /** 1 where the latest bits resemble its end, and else 0; worked out with no branch. */
  int hit(long latest) {
    int errors = errors(latest);
    return ~(maxErrors - errors & errors - minErrorsIfInverted) >>> 31;
  }
}
