package org.tonebench.audit;

import java.time.Duration;
import org.tonebench.audit.verdict.AuditedPage;

/** Receives each result of an audit soon after it ends in the audio. To stop the audit, throw. */
public interface AuditListener {
  default void page(AuditedPage page) {}

  default void testTones(TestTones tones) {}

  /** Another block has been read, which brings the audio to {@code time}. */
  default void scanned(float[][] block, int count, Duration time) {}
}
