package org.tonebench.devices.pcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.devices.pcs.personality.AniSettings;
import org.tonebench.devices.pcs.personality.BandSplit;
import org.tonebench.devices.pcs.personality.DecodeWindows;
import org.tonebench.devices.pcs.personality.DialPlan;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.RadioOptions;
import org.tonebench.devices.pcs.personality.ScanLevel;
import org.tonebench.devices.pcs.personality.ScanPlan;
import org.tonebench.devices.pcs.personality.TableTones;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.receivers.AniPosition;
import org.tonebench.model.receivers.MonitorButton;
import org.tonebench.model.receivers.ScanProgramming;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;

/** Every value to enter in the programming software. */
record PcsSheet(PcsPersonality radio, List<DecodedCall> calls) {
  private static final List<String> SETTING_AND_VALUE = List.of("Setting", "Value");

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
            List.of(
                "Slot",
                "Receive",
                "Receive guard",
                "Transmit",
                "Transmit guard",
                "Power",
                "Busy lock-out",
                "STE",
                "ANI"),
            radio.slots().stream().map(PcsSheet::row).toList()));
  }

  private static List<String> row(ProgrammedSlot slot) {
    return List.of(
        slot.number() + slot.channel().map(channel -> " " + channel.getName()).orElse(""),
        slot.receive().toString(),
        guard(slot.receiveGuard()),
        slot.talkAround()
            ? slot.transmit().orElse(slot.receive()) + " (talk-around)"
            : slot.transmit().map(Frequency::toString).orElse("none"),
        guard(slot.transmitGuard()),
        slot.power().getLiteral(),
        onOff(slot.busyLockOut()),
        onOff(slot.tailElimination()),
        onOff(slot.ani()));
  }

  private SheetSection type99() {
    List<SheetBlock> blocks = new ArrayList<>();
    blocks.add(
        new SheetBlock.Table(
            List.of("Table", "Format", "Capcode", "Tone A", "Tone B", "Tone C", "Tone D"),
            radio.tables().stream().map(PcsSheet::row).toList()));
    if (!calls.isEmpty()) {
      blocks.add(
          new SheetBlock.Table(
              List.of("Slot", "Table", "Decode", "Tones", "Paged as"),
              calls.stream().map(PcsSheet::row).toList()));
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

  private static List<String> row(TableTones table) {
    return Stream.concat(
            Stream.of(
                String.valueOf(table.number()),
                TableTones.title(table.format()),
                table.capcode().orElse("none")),
            "ABCD"
                .chars()
                .mapToObj(
                    letter -> table.tone((char) letter).map(Frequency::toString).orElse("none")))
        .toList();
  }

  private static List<String> row(DecodedCall one) {
    return List.of(
        String.valueOf(one.slot().number()),
        String.valueOf(one.call().table().number()),
        one.call().title(),
        one.call().code().tones().stream()
            .map(Frequency::toString)
            .collect(Collectors.joining(", ")),
        one.monitored().group().orElse(one.monitored().pager().getName()));
  }

  /** Two settings a row, since every radio has all of them. */
  private SheetSection options() {
    RadioOptions options = radio.options();
    AniSettings ani = radio.ani();
    List<List<String>> settings =
        new ArrayList<>(
            List.of(
                List.of("High power", RadioOptions.watts(options.highPower())),
                List.of("Low power", RadioOptions.watts(options.lowPower())),
                List.of("Power-up mode", options.powerUp().getLiteral()),
                List.of(
                    "Carrier control timer",
                    options.carrierTimer().map(Durations::text).orElse("off")),
                List.of(
                    "Monitor button",
                    options.monitorButton() == MonitorButton.GUARD ? "Channel Guard" : "squelch"),
                List.of("Channel Guard enable", options.guardReset().getLiteral()),
                List.of("Alert beeps", onOff(options.alertBeep())),
                List.of("Backlight", onOff(options.backlight())),
                List.of("Type 99 alert beep", onOff(options.pageBeep())),
                List.of("Type 99 beep volume", options.pageBeepLoud() ? "maximum" : "as set"),
                List.of("ANI ID", number(ani.id())),
                List.of("ANI position", ani.position() == AniPosition.START ? "front" : "end"),
                List.of("ANI start delay", Durations.millisText(ani.delay())),
                List.of("ANI side tone", onOff(ani.beep()))));
    if (radio.hasScan()) {
      settings.add(List.of("Home channel", number(options.home())));
      settings.add(
          List.of("Emergency button", ani.emergencyId().map(id -> "on, ID " + id).orElse("off")));
    }
    return SheetSection.forInstaller("Options", inPairs(settings));
  }

  private SheetSection scan() {
    ScanPlan scan = radio.scan();
    return SheetSection.forInstaller(
        "Scan",
        inPairs(
            List.of(
                List.of(
                    "Priority 1",
                    scan.programming() == ScanProgramming.SELECTED
                        ? "the selected channel"
                        : slots(ScanLevel.P1)),
                List.of("Priority 2", slots(ScanLevel.P2)),
                List.of("Non-priority", slots(ScanLevel.S)),
                List.of("Programming mode", scan.programming().getLiteral()),
                List.of("Scan for Channel Guard", onOff(scan.needsGuard())),
                List.of("Transmit channel", scan.transmitOn().getLiteral()),
                List.of("Hang time", Durations.text(scan.hangTime())),
                List.of("Hang after PTT release", onOff(scan.hangAfterTransmit())),
                List.of("Beep on priority 1", onOff(scan.priorityBeep())))));
  }

  private SheetSection autoDial() {
    DialPlan dial = radio.dial();
    List<List<String>> settings = new ArrayList<>();
    dial.numbers().forEach((number, keys) -> settings.add(List.of("Number " + number, keys)));
    settings.add(List.of("Start gap", Durations.millisText(dial.startGap())));
    settings.add(List.of("Digit length", Durations.millisText(dial.digit())));
    settings.add(List.of("Gap length", Durations.millisText(dial.gap())));
    return SheetSection.forInstaller(
        "DTMF auto-dial", new SheetBlock.Table(SETTING_AND_VALUE, settings));
  }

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

  private static List<String> joined(List<String> left, List<String> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  private String slots(ScanLevel level) {
    List<String> numbers =
        radio.scan().levels().entrySet().stream()
            .filter(entry -> entry.getValue() == level)
            .map(entry -> entry.getKey().toString())
            .toList();
    return numbers.isEmpty() ? "none" : String.join(", ", numbers);
  }

  private static String number(Optional<Integer> number) {
    return number.map(Object::toString).orElse("none");
  }

  private static String guard(Optional<Guard> guard) {
    return guard.map(Guard::text).orElse("none");
  }

  private static String onOff(boolean on) {
    return on ? "on" : "off";
  }
}
