package org.tonebench.exchange.draft;

import java.util.List;
import org.tonebench.signal.Frequency;

/** An address that was read. */
public sealed interface ImportedAddress {
  /**
   * In the language's syntax, as far as the file can be trusted.
   *
   * @param tones those that the file gives beside it, to be compared; or none
   */
  record WrittenAddress(String text, List<Frequency> tones) implements ImportedAddress {
    public WrittenAddress(String text) {
      this(text, List.of());
    }
  }

  /**
   * One tone or two, to be named by a capcode where the charts have one.
   *
   * @param timing as it is written; empty for the default
   * @param digits the capcode that the file gives, with no plan; or empty
   * @param measured whether the tones were heard, and so may be a little off the chart's
   */
  record ToneAddress(List<Frequency> tones, String timing, String digits, boolean measured)
      implements ImportedAddress {}
}
