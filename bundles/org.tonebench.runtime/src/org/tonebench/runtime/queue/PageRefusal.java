package org.tonebench.runtime.queue;

import org.tonebench.base.Refusal;

/** A request that is not accepted. Each protocol has its own reply for each cause. */
public final class PageRefusal extends Refusal {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  /** Why a request was refused. */
  public enum RefusalCause {
    UNKNOWN_TARGET,
    TOO_LARGE,
    QUEUE_FULL
  }

  private final RefusalCause why;

  PageRefusal(RefusalCause why, String message) {
    super(message);
    this.why = why;
  }

  public static PageRefusal unknown(String target) {
    String quoted =
        target.length() > LONGEST_QUOTE ? target.substring(0, LONGEST_QUOTE) + "..." : target;
    return new PageRefusal(
        RefusalCause.UNKNOWN_TARGET,
        "this encoder pages nobody by the name or number '" + quoted + "'");
  }

  public static PageRefusal longMessage() {
    return new PageRefusal(
        RefusalCause.TOO_LARGE, "a message has at most " + StationLimits.MESSAGE + " characters");
  }

  public static PageRefusal manyTargets() {
    return new PageRefusal(
        RefusalCause.TOO_LARGE, "a request has at most " + StationLimits.TARGETS + " targets");
  }

  public RefusalCause why() {
    return why;
  }
}
