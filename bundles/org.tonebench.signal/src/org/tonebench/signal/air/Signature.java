package org.tonebench.signal.air;

import java.util.List;
import org.tonebench.signal.Frequency;

/** Something that a reception must hold before a pager can answer it. */
public sealed interface Signature {
  /** These tones in this order, each within the pager's tolerance. */
  record Tones(List<Frequency> tones) implements Signature {}

  /** These symbols somewhere in the {@link Code#digits} of a page of this format. */
  record Symbols(String format, String symbols) implements Signature {}
}
