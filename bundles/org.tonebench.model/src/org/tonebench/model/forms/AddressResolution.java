package org.tonebench.model.forms;

import org.tonebench.model.finding.Finding;
import org.tonebench.signal.air.PagerCode;

/** The result of looking up an address in the catalog. */
public sealed interface AddressResolution {
  /** Its code, and its text in the language's syntax. */
  record Resolved(PagerCode code, String text) implements AddressResolution {}

  /** It names no code, for this reason. */
  record Faulty(Finding finding) implements AddressResolution {}

  /** It has none yet: it is {@code auto}, or has a fault that is reported elsewhere. */
  record Pending() implements AddressResolution {}
}
