package org.tonebench.dsl.ide.present;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.Durations;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.signal.TwoToneTiming;

/** The figures of a tone group, a code plan or a timing, as lines of a hover. */
final class ChartLines {
  private ChartLines() {}

  static List<String> of(CatalogEntry entry) {
    List<String> lines =
        new ArrayList<>(
            List.of(entry.getName() + (entry.getTitle() == null ? "" : ": " + entry.getTitle())));
    if (entry instanceof ToneGroup group && ToneCharts.isComplete(group)) {
      IntStream.range(0, group.getTones().size())
          .forEach(digit -> lines.add(digit + ": " + group.getTones().get(digit)));
      if (group.getDiagonal() != null) {
        lines.add("Diagonal: " + group.getDiagonal());
      }
    } else if (entry instanceof CodePlan plan) {
      plan.getBlocks().stream()
          .filter(ToneCharts::isComplete)
          .forEach(
              block ->
                  lines.add(
                      block.getDigit()
                          + "xx: "
                          + (block.getFixedFirst() != null
                              ? block.getFixedFirst()
                              : block.getFirst().getName())
                          + ", then "
                          + block.getSecond().getName()));
    } else if (entry instanceof ToneTiming written && ToneCharts.isComplete(written)) {
      TwoToneTiming timing = ToneCharts.valueOf(written);
      lines.add(
          "First tone "
              + Durations.text(timing.first())
              + ", gap "
              + Durations.text(timing.gap())
              + ", second tone "
              + Durations.text(timing.second()));
      lines.add("Long tone " + Durations.text(timing.group()));
    }
    return lines;
  }
}
