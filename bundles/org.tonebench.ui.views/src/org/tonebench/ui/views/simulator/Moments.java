package org.tonebench.ui.views.simulator;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tonebench.devices.Trial;
import org.tonebench.model.text.PageText;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.RowTable;

/** A timeline on a simulated clock, as a table. */
final class Moments {
  private final RowTable table;
  private int count;

  Moments(Composite parent) {
    table = new RowTable(parent);
  }

  Table control() {
    return table.control();
  }

  void show(List<Trial.Moment> timeline, Runnable click) {
    count = timeline.size();
    table.show(
        List.of("Time", "Event"),
        timeline.stream()
            .map(moment -> Row.of(PageText.clock(moment.time()), moment.event()).onClick(click))
            .toList());
  }

  /** For one that grows: its newest moment is brought into sight. */
  void showEnd(List<Trial.Moment> timeline) {
    int before = count;
    show(timeline, () -> {});
    if (count != before && count > 0) {
      control().showItem(control().getItem(count - 1));
    }
  }
}
