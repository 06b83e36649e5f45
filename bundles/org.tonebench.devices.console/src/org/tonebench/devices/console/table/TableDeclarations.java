package org.tonebench.devices.console.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonebench.base.Durations;
import org.tonebench.devices.HeldTargets;
import org.tonebench.devices.console.panel.PageTimings;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.PanelSettings;
import org.tonebench.signal.twotone.TimedCode;

/** A page table's buttons as lines of the language. Each page button becomes a pager. */
public final class TableDeclarations {
  private TableDeclarations() {}

  public static HeldTargets of(PagePanel panel) {
    Set<String> lines = new LinkedHashSet<>();
    for (PanelButton button : panel.buttons()) {
      if (button instanceof PanelButton.PageButton page && page.code() instanceof TimedCode timed) {
        PageTimings.declaration(timed.timing()).ifPresent(lines::add);
      }
    }
    for (PanelButton button : panel.buttons()) {
      lines.add(
          button instanceof PanelButton.StackButton stack
              ? stack(stack, panel.settings())
              : pager((PanelButton.PageButton) button));
    }
    return new HeldTargets(
        List.copyOf(lines), panel.buttons().stream().map(PanelButton::name).toList());
  }

  private static String pager(PanelButton.PageButton page) {
    return "pager "
        + SourceSyntax.name(page.name())
        + (page.label().isEmpty() ? "" : " " + SourceSyntax.quoted(page.label()))
        + " { "
        + page.code().text()
        + number(page)
        + " }";
  }

  /** A stack has no label in the language, so one that the table gives is kept as a comment. */
  private static String stack(PanelButton.StackButton stack, PanelSettings settings) {
    return "stack "
        + SourceSyntax.name(stack.name())
        + " { "
        + stack.entries().stream().map(SourceSyntax::name).collect(Collectors.joining(", "))
        + (stack.gap().equals(settings.stackGap()) ? "" : "  gap " + Durations.text(stack.gap()))
        + number(stack)
        + " }"
        + (stack.label().isEmpty() ? "" : " // " + SourceSyntax.oneLine(stack.label()));
  }

  private static String number(PanelButton button) {
    return button.number().isEmpty() ? "" : "  number " + SourceSyntax.keys(button.number());
  }
}
