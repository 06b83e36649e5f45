package org.tonebench.devices.console.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/** A button in words, and what differs between two panels. */
public final class ButtonText {
  private ButtonText() {}

  /** All that a button sends: "600.9 Hz for 1 s, then 788.5 Hz for 3 s". */
  public static String sends(PanelButton button) {
    return button instanceof PanelButton.StackButton stack
        ? String.join(" + ", stack.entries()) + ", " + Durations.text(stack.gap()) + " apart"
        : sends(((PanelButton.PageButton) button).code());
  }

  static String sends(PagerCode code) {
    if (!(code instanceof TimedCode timed)) {
      return code.text();
    }
    List<Duration> lengths = PageTimings.lengths(timed);
    String first = code.tones().get(0) + " for " + Durations.text(lengths.get(0));
    return lengths.size() == 1
        ? first
        : first
            + (lengths.get(1).isZero() ? "" : ", a gap of " + Durations.text(lengths.get(1)))
            + ", then "
            + code.tones().get(1)
            + " for "
            + Durations.text(lengths.get(2));
  }

  /** A line for each button to add, change or remove. The order of the buttons does not count. */
  static List<String> differences(PagePanel old, PagePanel now) {
    List<String> lines = new ArrayList<>();
    for (PanelButton button : now.buttons()) {
      old.named(button.name())
          .ifPresentOrElse(
              before -> {
                compare(button, "", sends(before), sends(button), lines);
                compare(button, "label ", quoted(before.label()), quoted(button.label()), lines);
                compare(button, "number ", orNone(before.number()), orNone(button.number()), lines);
              },
              () -> lines.add("add the button " + button.name() + ": " + sends(button)));
    }
    for (PanelButton button : old.buttons()) {
      if (now.named(button.name()).isEmpty()) {
        lines.add("remove the button " + button.name() + " (" + sends(button) + ")");
      }
    }
    return lines;
  }

  private static void compare(
      PanelButton button, String what, String old, String now, List<String> lines) {
    if (!old.equals(now)) {
      lines.add("button " + button.name() + ": " + what + now + " (was " + old + ")");
    }
  }

  /** A spreadsheet drops the spaces at the ends of a cell. */
  private static String quoted(String label) {
    return SourceSyntax.quoted(label.strip());
  }

  private static String orNone(String number) {
    return number.isEmpty() ? "none" : number;
  }
}
