package org.tonebench.analysis.capacity;

import java.util.List;
import java.util.Locale;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/**
 * The state of one code of a plan on one channel.
 *
 * @param capcode with no quotes
 * @param text the whole address
 * @param by the names of those who hold it, or for a blocked code of those who rule it out
 * @param reachable false where the channel has encoders, and none can send it as it is set
 */
public record CodeUse(
    String capcode,
    String text,
    PagerCode code,
    CodeState state,
    List<String> by,
    boolean reachable) {
  /** Whether a code is in use, and whether it could be. */
  public enum CodeState {
    /** A pager's own. */
    USED,
    /** A group's. */
    GROUP,
    /** In use, and in a falsing error or warning that is not accepted. */
    CONFLICTING,
    /** Unused, but a pager on it would bring a finding. */
    BLOCKED,
    /** Safe to give out. */
    FREE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether its two tones are equal, which makes it one long tone. */
  public boolean isLongTone() {
    return code instanceof TimedCode && code.tones().size() == 1;
  }
}
