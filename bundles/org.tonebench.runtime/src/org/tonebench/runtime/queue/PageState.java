package org.tonebench.runtime.queue;

import java.util.Locale;

/** Where a page stands, and the journal's word for its getting there. */
public enum PageState {
  QUEUED("accepted"),
  SENT("sent"),
  FAILED("failed"),
  EXPIRED("expired");

  private final String event;

  PageState(String event) {
    this.event = event;
  }

  public String event() {
    return event;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
