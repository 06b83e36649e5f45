package org.tonebench.runtime.panel;

import java.time.Duration;
import java.util.List;
import org.tonebench.signal.air.PagerCode;

/** One named thing that a panel can send. */
public sealed interface PanelButton {
  String name();

  /** Empty where it has none. */
  String label();

  /** What other systems call it by; empty where it has no number. */
  String number();

  /** Sends one code. */
  record PageButton(String name, String label, String number, PagerCode code)
      implements PanelButton {}

  /** Sends the page buttons of these names in order, with a pause between them. */
  record StackButton(String name, String label, String number, List<String> entries, Duration gap)
      implements PanelButton {}
}
