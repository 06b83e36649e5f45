package org.tonebench.devices.console.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.console.panel.PageTimings;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.exchange.table.CsvWriter;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/** Writes a page table: a row for each button, and then a row for each setting. */
public final class PageTableWriter {
  public static final String FILE = "page-table.csv";

  private PageTableWriter() {}

  public static String text(PanelDesign design) {
    List<Map<TableColumn, String>> rows = new ArrayList<>();
    design.panel().buttons().forEach(button -> rows.add(cells(button)));
    MemoryImage memory = design.memory();
    for (MemorySetting setting : memory.map().settings()) {
      rows.add(
          Map.of(
              TableColumn.NAME,
              setting.getKeyword(),
              TableColumn.KIND,
              TableColumn.SETTING_KIND,
              TableColumn.VALUE,
              SettingValues.plainText(setting, memory.get(setting))));
    }
    List<TableColumn> columns = List.of(TableColumn.values());
    return CsvWriter.text(
        Stream.concat(
                Stream.of(columns.stream().map(TableColumn::heading).toList()),
                rows.stream()
                    .map(row -> columns.stream().map(each -> row.getOrDefault(each, "")).toList()))
            .toList());
  }

  /**
   * The same buttons for the sheet: one table of tones, one of other codes and one of stacks. A
   * table that would be empty is left out, and so is an empty column.
   */
  public static List<SheetBlock> sheetTables(PagePanel panel) {
    List<Map<TableColumn, String>> rows =
        panel.buttons().stream().map(PageTableWriter::cells).toList();
    return Stream.of(TableColumn.TONE_A, TableColumn.CODE, TableColumn.STACK)
        .map(needed -> rows.stream().filter(row -> row.containsKey(needed)).toList())
        .filter(some -> !some.isEmpty())
        .map(PageTableWriter::sheetTable)
        .toList();
  }

  private static SheetBlock sheetTable(List<Map<TableColumn, String>> rows) {
    List<TableColumn> columns =
        Stream.of(TableColumn.values())
            .filter(column -> column != TableColumn.KIND)
            .filter(
                column -> rows.stream().anyMatch(row -> !row.getOrDefault(column, "").isEmpty()))
            .toList();
    // On the sheet, an empty cell is one to fill in by hand.
    return new SheetBlock.Table(
        columns.stream().map(TableColumn::heading).toList(),
        rows.stream()
            .map(
                row ->
                    columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .map(cell -> cell.isEmpty() ? "–" : cell)
                        .toList())
            .toList());
  }

  private static Map<TableColumn, String> cells(PanelButton button) {
    Map<TableColumn, String> cells = new EnumMap<>(TableColumn.class);
    cells.put(TableColumn.NAME, button.name());
    cells.put(TableColumn.LABEL, button.label());
    cells.put(TableColumn.NUMBER, button.number());
    if (button instanceof PanelButton.StackButton stack) {
      cells.put(TableColumn.KIND, TableColumn.STACK_KIND);
      cells.put(TableColumn.STACK, String.join(" + ", stack.entries()));
      cells.put(TableColumn.GAP, seconds(stack.gap()));
      return cells;
    }
    PagerCode code = ((PanelButton.PageButton) button).code();
    cells.put(TableColumn.KIND, code.format());
    if (code instanceof TimedCode timed) {
      List<Duration> lengths = PageTimings.lengths(timed);
      cells.put(TableColumn.TONE_A, hertz(code.tones().get(0)));
      cells.put(TableColumn.A_LENGTH, seconds(lengths.get(0)));
      if (lengths.size() > 1) {
        cells.put(TableColumn.TONE_B, hertz(code.tones().get(1)));
        cells.put(TableColumn.GAP, seconds(lengths.get(1)));
        cells.put(TableColumn.B_LENGTH, seconds(lengths.get(2)));
      }
    } else {
      cells.put(TableColumn.CODE, code.text());
    }
    return cells;
  }

  private static String hertz(Frequency tone) {
    return Decimals.text(tone.hertz(), 1, 6);
  }

  private static String seconds(Duration time) {
    return Decimals.text(Durations.seconds(time), 0, 6);
  }
}
