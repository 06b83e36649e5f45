package org.tonebench.devices.pcs;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__ANI;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__BUSY_LOCK_OUT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__POWER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE_GUARD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TAIL_ELIMINATION;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT_GUARD;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.pcs.personality.AniSettings;
import org.tonebench.devices.pcs.personality.BandSplit;
import org.tonebench.devices.pcs.personality.DecodeWindows;
import org.tonebench.devices.pcs.personality.PcsMemory;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.ScanPlan;
import org.tonebench.devices.pcs.personality.TableTones;
import org.tonebench.devices.receiver.ReceiverTables;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.ScanProgramming;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.signal.Frequency;

/** Every value to enter in the programming software. */
record PcsSheet(PcsPersonality radio, List<DecodedCall> calls) {
  private static final List<String> SETTING_AND_VALUE = List.of("Setting", "Value");
  private static final MemorySetting TRANSMIT = PcsMemory.MAP.setting(SLOT__TRANSMIT);

  /** The other settings of a slot show in the transmit column or in the table of calls. */
  private static final List<MemorySetting> SLOT_COLUMNS =
      Stream.<EStructuralFeature>of(
              SLOT__RECEIVE,
              SLOT__RECEIVE_GUARD,
              SLOT__TRANSMIT,
              SLOT__TRANSMIT_GUARD,
              SLOT__POWER,
              SLOT__BUSY_LOCK_OUT,
              SLOT__TAIL_ELIMINATION,
              SLOT__ANI)
          .map(PcsMemory.MAP::setting)
          .toList();

  List<SheetSection> sections() {
    List<SheetSection> sections = new ArrayList<>(List.of(channels()));
    if (!radio.tables().isEmpty()) {
      sections.add(type99());
    }
    sections.add(options());
    if (radio.hasScan()) {
      sections.add(scan());
    }
    if (!radio.dial().numbers().isEmpty()) {
      sections.add(autoDial());
    }
    return sections;
  }

  private SheetSection channels() {
    String split =
        BandSplit.holding(radio.slots().stream().flatMap(ProgrammedSlot::frequencies).toList())
            .map(known -> " for " + known + ", with helical antenna " + known.antenna())
            .orElse("");
    return SheetSection.forInstaller(
        "Channels",
        new SheetBlock.Paragraph(
            "A radio of "
                + radio.capacity()
                + " channels"
                + split
                + ". Enter these values in the PC programming software, with the interface box on"
                + " the radio's side connector (UDC)."),
        new SheetBlock.Table(
            headings(PcsMemory.SLOTS, SLOT_COLUMNS),
            radio.slots().stream().map(this::slotRow).toList()));
  }

  private List<String> slotRow(ProgrammedSlot slot) {
    List<String> cells =
        new ArrayList<>(ReceiverTables.cells(radio.memory(), SLOT_COLUMNS, slot.number() - 1));
    if (slot.talkAround()) {
      cells.set(
          SLOT_COLUMNS.indexOf(TRANSMIT),
          slot.transmit().orElse(slot.receive()) + " (talk-around)");
    }
    cells.add(0, slot.number() + slot.channel().map(channel -> " " + channel.getName()).orElse(""));
    return cells;
  }

  private SheetSection type99() {
    List<SheetBlock> blocks = new ArrayList<>();
    blocks.add(
        new SheetBlock.Table(
            headings(PcsMemory.TABLES, tableColumns(TableFormat.GE)),
            radio.tables().stream().map(this::tableRow).toList()));
    if (!calls.isEmpty()) {
      blocks.add(
          new SheetBlock.Table(
              List.of("Slot", "Table", "Decode", "Tones", "Paged as"),
              calls.stream().map(PcsSheet::callRow).toList()));
    }
    radio.tables().stream()
        .map(TableTones::format)
        .distinct()
        .forEach(
            format ->
                blocks.add(
                    new SheetBlock.Paragraph(DecodeWindows.of(format, radio.limits()).text())));
    if (radio.slots().stream()
        .anyMatch(slot -> slot.isPaged() && radio.scan().levels().containsKey(slot.number()))) {
      blocks.add(new SheetBlock.Caution("While it scans, this radio ignores Type 99 calls."));
    }
    return new SheetSection("Type 99", SheetSection.Readers.INSTALLER, blocks);
  }

  private static List<MemorySetting> tableColumns(TableFormat format) {
    return joined(PcsMemory.TABLES.getSettings(), TableTones.toneSettings(format));
  }

  private List<String> tableRow(TableTones table) {
    List<String> cells =
        new ArrayList<>(
            ReceiverTables.cells(radio.memory(), tableColumns(table.format()), table.number() - 1));
    // A Motorola table has no tone D.
    while (cells.size() < tableColumns(TableFormat.GE).size()) {
      cells.add("none");
    }
    cells.add(0, String.valueOf(table.number()));
    return cells;
  }

  private static List<String> callRow(DecodedCall one) {
    return List.of(
        String.valueOf(one.slot().number()),
        String.valueOf(one.call().table().number()),
        one.call().title(),
        one.call().code().tones().stream()
            .map(Frequency::toString)
            .collect(Collectors.joining(", ")),
        one.monitored().group().orElse(one.monitored().pager().getName()));
  }

  private SheetSection options() {
    List<MemorySetting> settings = new ArrayList<>(PcsMemory.OPTIONS.getSettings());
    if (radio.hasScan()) {
      settings.addAll(PcsMemory.HOME_BUTTON.getSettings());
      // The emergency button's row gives the ID.
      settings.remove(AniSettings.EMERGENCY_ID);
    }
    return SheetSection.forInstaller("Options", inPairs(rows(settings)));
  }

  private SheetSection scan() {
    return SheetSection.forInstaller("Scan", inPairs(rows(PcsMemory.SCAN.getSettings())));
  }

  private SheetSection autoDial() {
    List<List<String>> rows = new ArrayList<>();
    radio.dial().numbers().forEach((number, keys) -> rows.add(List.of("Number " + number, keys)));
    rows.addAll(rows(PcsMemory.DIAL_TIMING.getSettings()));
    return SheetSection.forInstaller(
        "DTMF auto-dial", new SheetBlock.Table(SETTING_AND_VALUE, rows));
  }

  /** The name and the value of each of some settings that the radio has once. */
  private List<List<String>> rows(List<MemorySetting> settings) {
    return settings.stream()
        .map(setting -> List.of(ReceiverTables.heading(setting.getLabel()), cell(setting)))
        .toList();
  }

  private String cell(MemorySetting setting) {
    if (setting == AniSettings.EMERGENCY_BUTTON) {
      return radio.ani().emergencyId().map(id -> "on, ID " + id).orElse("off");
    }
    if (setting == ScanPlan.FIRST_PRIORITY
        && radio.scan().programming() == ScanProgramming.SELECTED) {
      return "the selected channel";
    }
    return ReceiverTables.cell(radio.memory(), setting, 0);
  }

  /** For a table with a row for each item of an area. */
  private static List<String> headings(MemoryArea area, List<MemorySetting> columns) {
    return joined(
        List.of(ReceiverTables.heading(area.getTitle())), ReceiverTables.headings(columns));
  }

  /** Two settings a row, to keep the sheet short. */
  private static SheetBlock inPairs(List<List<String>> settings) {
    List<List<String>> rows = new ArrayList<>();
    for (int at = 0; at < settings.size(); at += 2) {
      rows.add(
          joined(
              settings.get(at),
              at + 1 < settings.size() ? settings.get(at + 1) : List.of(" ", " ")));
    }
    return new SheetBlock.Table(joined(SETTING_AND_VALUE, SETTING_AND_VALUE), rows);
  }

  private static <T> List<T> joined(List<T> left, List<T> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }
}
