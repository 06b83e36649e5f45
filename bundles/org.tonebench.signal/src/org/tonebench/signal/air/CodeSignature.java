package org.tonebench.signal.air;

import java.util.List;
import org.tonebench.signal.Frequency;

/** A feature that a reception must contain before a pager can alert on it; used as an index key. */
public sealed interface CodeSignature {
  /** These tones in this order, each within the pager's tolerance. */
  record ToneSignature(List<Frequency> tones) implements CodeSignature {}

  /** These symbols somewhere in the {@link PagerCode#digits} of a page of this format. */
  record SymbolSignature(String format, String symbols) implements CodeSignature {}
}
