package org.tonebench.signal.format;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/** The codes that a listener expects. Where tones can be read in several ways, these come first. */
public interface KnownCodes {
  KnownCodes NONE = heard -> List.of();

  /**
   * For simulated pagers. One that counts keys or pulses takes them as they come, however unlike a
   * page they would sound in a recording.
   */
  KnownCodes ANY_SYMBOLS =
      heard ->
          heard.pages().stream()
              .map(page -> page.page().code())
              .filter(code -> code.signatures().get(0) instanceof CodeSignature.SymbolSignature)
              .toList();

  /** The codes that answer this reception, under any guard. */
  List<PagerCode> answering(Reception heard);

  /** The longest that any of their pagers waits between its two tones. */
  default Duration longestGap() {
    return Duration.ZERO;
  }
}
