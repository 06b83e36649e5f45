package org.tonebench.runtime.queue;

import java.time.Duration;

/** The limits that senders meet. The servers, the sheet and the panel all take them from here. */
public final class StationLimits {
  /** Characters in a message. A longer one is refused; a shorter one is cut to fit its pager. */
  public static final int MESSAGE = 16_000;

  /** Characters of a message that are kept, which is more than any format carries. */
  static final int MESSAGE_KEPT = 2000;

  /** Targets in a request. */
  public static final int TARGETS = 100;

  /** Requests that may wait. */
  public static final int QUEUE = 2000;

  /** Further places for priority 0, so that a flood of routine pages cannot shut it out. */
  static final int URGENT_RESERVE = 100;

  /** Connections to each server. */
  public static final int CONNECTIONS = 64;

  /** Bytes in an SNPP line or a line of standard input. */
  public static final int LINE = 65_536;

  /** The least urgent priority; 0 is the most urgent. */
  public static final int LAST_PRIORITY = 11;

  public static final int DEFAULT_PRIORITY = 1;
  public static final Duration DEFAULT_IDLE = Duration.ofSeconds(60);
  public static final Duration DEFAULT_EXPIRY = Duration.ofMinutes(15);

  private StationLimits() {}
}
