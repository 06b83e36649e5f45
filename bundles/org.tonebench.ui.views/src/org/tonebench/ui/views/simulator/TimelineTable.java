package org.tonebench.ui.views.simulator;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tonebench.devices.ScenarioResult;
import org.tonebench.model.text.PageText;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;

/** A timeline on a simulated clock, as a table. */
final class TimelineTable {
  private final RowTable table;
  private int count;

  TimelineTable(Composite parent) {
    table = new RowTable(parent);
  }

  Table control() {
    return table.control();
  }

  void show(List<ScenarioResult.TimelineEvent> timeline, Runnable click) {
    count = timeline.size();
    table.show(
        List.of("Time", "Event"),
        timeline.stream()
            .map(event -> TableRow.of(PageText.clock(event.time()), event.event()).onClick(click))
            .toList());
  }

  /** Shows a growing timeline, scrolled to its newest event. */
  void showEnd(List<ScenarioResult.TimelineEvent> timeline) {
    int before = count;
    show(timeline, () -> {});
    if (count != before && count > 0) {
      control().showItem(control().getItem(count - 1));
    }
  }
}
