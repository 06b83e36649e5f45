package org.tonebench.model.resolve;

import org.tonebench.model.finding.Finding;
import org.tonebench.signal.air.Code;

/** What an address comes to. */
public sealed interface Resolution {
  /** Its code, and its text in the language's syntax. */
  record Resolved(Code code, String text) implements Resolution {}

  /** It names no code, for this reason. */
  record Faulty(Finding finding) implements Resolution {}

  /** It has none yet: it is {@code auto}, or has a fault that is reported elsewhere. */
  record Pending() implements Resolution {}
}
