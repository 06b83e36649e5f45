package org.tonebench.devices.console.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.console.panel.ButtonText;
import org.tonebench.devices.console.panel.ConsoleSteps;
import org.tonebench.devices.console.panel.PageTimings;
import org.tonebench.devices.console.panel.PanelDesign;
import org.tonebench.devices.console.panel.PanelMemory;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.MemoryTables;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.draft.WrittenCodes;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.ValueType;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.TimedCode;

/** Turns the rows of a page table into settings and buttons. */
public final class PageTableReader {
  private final List<String> assumptions;
  private final MemoryImage memory;
  private final ConsoleSteps steps;
  private final Map<String, PanelButton> buttons = new LinkedHashMap<>();

  /**
   * A table that was read.
   *
   * @param assumptions what the file left open, or had and was not read, a sentence each
   */
  public record InstalledTable(PanelDesign design, List<String> assumptions) {}

  private PageTableReader(TableFile file) {
    assumptions = new ArrayList<>(file.notes());
    MemoryImage written =
        settings(file.rows().stream().filter(PageTableReader::isSetting).toList());
    memory = PanelMemory.rounded(written);
    steps = ConsoleSteps.of(memory);
    MemoryTables.differences(written, memory, memory.map().settings())
        .forEach(change -> assumptions.add("the console's steps make " + change));
  }

  /**
   * Reads every row.
   *
   * @throws Refusal naming the file, the row and the cause
   */
  public static InstalledTable read(TableFile file) {
    var reader = new PageTableReader(file);
    List<PageTableRow> rows = file.rows().stream().filter(row -> !isSetting(row)).toList();
    Map<String, Supplier<PagerCode>> codes =
        WrittenCodes.of(
            rows.stream()
                .filter(row -> row.has(TableColumn.CODE))
                .map(row -> row.cell(TableColumn.CODE))
                .toList());
    rows.stream().filter(row -> !isStack(row)).forEach(row -> reader.addPage(row, codes));
    var pages =
        new PagePanel(PanelMemory.settings(reader.memory), List.copyOf(reader.buttons.values()));
    rows.stream().filter(PageTableReader::isStack).forEach(row -> reader.addStack(row, pages));
    return new InstalledTable(
        PanelDesign.installed(reader.memory, List.copyOf(reader.buttons.values())),
        List.copyOf(reader.assumptions));
  }

  private static boolean isSetting(PageTableRow row) {
    return row.isOfKind(TableColumn.SETTING_KIND)
        || !row.has(TableColumn.KIND) && row.has(TableColumn.VALUE);
  }

  private static boolean isStack(PageTableRow row) {
    return row.isOfKind(TableColumn.STACK_KIND) || row.has(TableColumn.STACK);
  }

  private MemoryImage settings(List<PageTableRow> rows) {
    var image = new MemoryImage(PanelMemory.CONSOLE);
    List<MemorySetting> unstated = new ArrayList<>(image.map().settings());
    for (PageTableRow row : rows) {
      row.allowOnly(TableColumn.SETTING_KIND, TableColumn.VALUE);
      MemorySetting setting = row.required(TableColumn.NAME, PageTableReader::setting);
      if (!unstated.remove(setting)) {
        throw row.refusal(setting.getKeyword() + " is in the table twice");
      }
      if (row.has(TableColumn.VALUE) || setting.getType() != ValueType.TEXT) {
        row.required(
            TableColumn.VALUE,
            text -> {
              image.set(setting, value(setting, text));
              return PanelMemory.settings(image);
            });
      }
    }
    for (MemorySetting setting : unstated) {
      assumptions.add(
          "the table has no row for %s, so it is taken to be %s"
              .formatted(setting.getKeyword(), MemoryTables.cell(image, setting, 0)));
    }
    return image;
  }

  private static MemorySetting setting(String name) {
    List<MemorySetting> all = PanelMemory.CONSOLE.settings();
    return all.stream()
        .filter(setting -> TableColumn.key(setting.getKeyword()).equals(TableColumn.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    SourceSyntax.quoted(name)
                        + " is not "
                        + EnglishText.or(all.stream().map(MemorySetting::getKeyword).toList())));
  }

  /** As the language writes it, or as a spreadsheet does: with no unit, or a decimal comma. */
  private static Object value(MemorySetting setting, String text) {
    return SettingValues.parse(setting, text)
        .or(
            () ->
                switch (setting.getType()) {
                  case TIME -> Optional.<Object>of(CellNumbers.time(text));
                  case FREQUENCY -> Optional.<Object>of(CellNumbers.tone(text));
                  default -> SettingValues.parse(setting, CellNumbers.digits(text));
                })
        .flatMap(value -> SettingValues.legal(setting, value))
        .orElseThrow(
            () ->
                new Refusal(
                    "%s is %s, not %s"
                        .formatted(
                            setting.getKeyword(),
                            SettingValues.range(setting),
                            SourceSyntax.quoted(text))));
  }

  private void addPage(PageTableRow row, Map<String, Supplier<PagerCode>> codes) {
    PagerCode code;
    if (row.has(TableColumn.CODE)) {
      code = row.required(TableColumn.CODE, text -> Objects.requireNonNull(codes.get(text)).get());
      row.allowOnly(code.format(), TableColumn.CODE, TableColumn.NUMBER);
    } else if (row.has(TableColumn.TONE_A) || row.has(TableColumn.TONE_B)) {
      code = tones(row);
    } else {
      throw row.refusal(
          SourceSyntax.quoted(row.cell(TableColumn.NAME)) + " has no Tone A, Code or Stack");
    }
    String name = row.required(TableColumn.NAME, Function.identity());
    PagerCode held = atRow(row, () -> steps.code(code));
    var button = new PanelButton.PageButton(name, row.cell(TableColumn.LABEL), number(row), held);
    if (!held.equals(code)) {
      assumptions.add(
          name + " is not on the console's steps, and is taken as " + ButtonText.sends(button));
    }
    add(row, button);
  }

  private static PagerCode tones(PageTableRow row) {
    Frequency first = row.required(TableColumn.TONE_A, CellNumbers::tone);
    Duration length = row.required(TableColumn.A_LENGTH, CellNumbers::time);
    if (!row.has(TableColumn.TONE_B) && !row.isOfKind(TimedCode.keywordFor(2))) {
      row.allowOnly(
          TimedCode.keywordFor(1), TableColumn.TONE_A, TableColumn.A_LENGTH, TableColumn.NUMBER);
      return atRow(row, () -> TimedCode.of(List.of(first), PageTimings.of(List.of(length))));
    }
    row.allowOnly(
        TimedCode.keywordFor(2),
        TableColumn.TONE_A,
        TableColumn.TONE_B,
        TableColumn.A_LENGTH,
        TableColumn.GAP,
        TableColumn.B_LENGTH,
        TableColumn.NUMBER);
    Frequency second = row.required(TableColumn.TONE_B, CellNumbers::tone);
    List<Duration> lengths =
        List.of(
            length,
            row.required(TableColumn.GAP, CellNumbers::time),
            row.required(TableColumn.B_LENGTH, CellNumbers::time));
    return atRow(row, () -> TimedCode.of(List.of(first, second), PageTimings.of(lengths)));
  }

  private void addStack(PageTableRow row, PagePanel pages) {
    row.allowOnly(TableColumn.STACK_KIND, TableColumn.STACK, TableColumn.GAP, TableColumn.NUMBER);
    List<PanelButton> entries = row.required(TableColumn.STACK, pages::pressedBy);
    // This refuses a stack that is over the limit.
    atRow(row, () -> pages.pages(entries, ""));
    Duration gap =
        row.has(TableColumn.GAP)
            ? row.required(TableColumn.GAP, CellNumbers::time)
            : pages.settings().stackGap();
    if (gap.toMinutes() >= 60) {
      throw row.refusal("Gap: " + Durations.text(gap) + " is longer than any key-up");
    }
    var button =
        new PanelButton.StackButton(
            row.required(TableColumn.NAME, Function.identity()),
            row.cell(TableColumn.LABEL),
            number(row),
            entries.stream().map(PanelButton::name).toList(),
            steps.pause(gap));
    if (!button.gap().equals(gap)) {
      assumptions.add(
          button.name()
              + " is not on the console's steps, and is taken as "
              + ButtonText.sends(button));
    }
    add(row, button);
  }

  private static String number(PageTableRow row) {
    return CellNumbers.digits(row.cell(TableColumn.NUMBER));
  }

  private void add(PageTableRow row, PanelButton button) {
    if (buttons.putIfAbsent(button.name(), button) != null) {
      throw row.refusal("another row is called " + button.name() + " too");
    }
  }

  private static <T> T atRow(PageTableRow row, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw row.refusal(refusal.reason());
    }
  }
}
