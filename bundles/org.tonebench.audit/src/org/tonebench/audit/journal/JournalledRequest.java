package org.tonebench.audit.journal;

import java.time.Instant;
import java.util.List;

/**
 * One request to the station, as its journal last tells of it.
 *
 * @param event {@code accepted}, {@code sent}, {@code failed} or {@code expired}
 */
public record JournalledRequest(
    String id, Instant time, String event, List<String> targets, String message) {
  public boolean isSent() {
    return event.equals("sent");
  }
}
