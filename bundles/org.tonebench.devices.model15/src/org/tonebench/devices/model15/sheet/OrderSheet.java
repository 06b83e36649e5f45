package org.tonebench.devices.model15.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.PlectronKeying;
import org.tonebench.devices.model15.format.TwoToneKeying;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.settings.CustomEntries;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.sheet.SheetBlock;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.model15.AlertSound;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.model.model15.GolayOrder;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.model.model15.ReachOrder;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.SignalSegment;

/** What to order from the factory, for people to read. */
public final class OrderSheet {
  private static final String ALERT_DOUBT =
      " (assumed: the manual offers alerts only with Plectron, so ask the factory)";

  private OrderSheet() {}

  public static SheetSection of(Model15Settings settings) {
    List<SheetBlock> blocks =
        new ArrayList<>(
            List.of(
                new SheetBlock.Paragraph(
                    "Only the factory sets these; a change needs a new EPROM. The file order.txt"
                        + " says the same for programs."),
                new SheetBlock.Table(List.of("Item", "To order"), unit(settings)),
                new SheetBlock.Table(
                    List.of("Leading digit", "Format", "Parameters", "Strapped digits", "Talk"),
                    settings.slots().stream().map(OrderSheet::row).toList())));
    if (settings.map().isHardware(Literals.MODEL15__TALK_TIME)
        && settings.talkTime().isZero()
        && settings.canTalk()) {
      blocks.add(
          new SheetBlock.Caution(
              "This orders no talk time, so the transmitter drops as soon as a page ends. If any pager takes voice, write 'talk-time' in the system before you order."));
    }
    settings.unit().getFormats().stream()
        .filter(PlectronOrder.class::isInstance)
        .map(PlectronOrder.class::cast)
        .forEach(order -> blocks.add(calls(order)));
    if (!settings.unit().getFixedStacks().isEmpty()) {
      blocks.add(
          new SheetBlock.Table(
              List.of("Fixed stack", "Sends, in this order", "Alert"),
              settings.unit().getFixedStacks().stream()
                  .map(
                      stack ->
                          List.of(
                              stack.getLeadingDigit(),
                              String.join(", ", stack.getDial()),
                              stack.getAlert().getLiteral()
                                  + (stack.getAlert() == AlertSound.NONE
                                          || isPlectron(stack, settings)
                                      ? ""
                                      : ALERT_DOUBT)))
                  .toList()));
    }
    Stream<CatalogEntry> special =
        SwitchField.of(settings.unit()).stream()
            .filter(SwitchField::isSpecialPlan)
            .map(field -> (CatalogEntry) field.owner().eGet(field.feature()));
    List<List<String>> own =
        Stream.concat(CustomEntries.usedBy(settings.unit()).stream(), special)
            .distinct()
            .map(
                entry -> List.of(entry.getName(), String.join("; ", CustomEntries.contents(entry))))
            .toList();
    if (!own.isEmpty()) {
      blocks.add(new SheetBlock.Table(List.of("Special", "Made of"), own));
    }
    return new SheetSection("Order sheet", SheetSection.Readers.INSTALLER, blocks);
  }

  private static List<List<String>> unit(Model15Settings settings) {
    Model15 unit = settings.unit();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Model", settings.map().model().getTitle())));
    if (settings.map().isHardware(Literals.MODEL15__KEY_UP_DELAY)) {
      rows.add(
          List.of(
              "Key-up delay",
              Durations.text(settings.keyUpDelay())
                  + " (assumed: the manual names none for this model, so ask the factory)"));
    }
    if (settings.map().isHardware(Literals.MODEL15__TALK_TIME)) {
      rows.add(List.of("Talk time", Durations.text(settings.talkTime())));
    }
    rows.add(
        List.of(
            "Morse station ID",
            unit.getStationId() == null
                ? "none"
                : unit.getStationId() + ", every " + settings.idInterval().toMinutes() + " min"));
    rows.add(
        List.of(
            "Alert after a tone page",
            unit.getAlert().getLiteral()
                + (unit.getAlert() == AlertSound.NONE ? "" : ALERT_DOUBT)));
    rows.add(
        List.of(
            "Pause between stacked pages",
            Durations.text(settings.stackGap())
                + " (assumed: the manual gives no pause, and no way to order one)"));
    return rows;
  }

  private static List<String> row(FormatSlot slot) {
    Optional<SettingChoice> inField = FieldFormats.of(slot.order());
    return List.of(
        slot.leadingDigit().isEmpty() ? "none" : slot.leadingDigit(),
        inField
            .map(
                kind -> slot.order() instanceof ReachOrder ? "Reach" : kind.getWord() + " two-tone")
            .orElse(slot.keying().title()),
        inField.isPresent() ? "set in the field" : factorySettings(slot),
        slot.strap().isEmpty() ? "none" : slot.strap(),
        slot.order() instanceof GolayOrder || slot.order() instanceof HscOrder
            ? "by function"
            : slot.keying().talksByOrder() && slot.talks() ? "yes" : "no");
  }

  private static String factorySettings(FormatSlot slot) {
    if (!(slot.order() instanceof SwitchedOrder preset)) {
      return "fixed";
    }
    return "preset"
        + (preset.getTiming() == null ? "" : " timing " + SourceSyntax.name(preset.getTiming()))
        + (slot.keying() instanceof TwoToneKeying twoTone
            ? " diagonal " + twoTone.diagonal().getLiteral()
            : "");
  }

  private static SheetBlock calls(PlectronOrder order) {
    return new SheetBlock.Table(
        List.of("Plectron call", "Tones", "Lengths", "Talk", "Alert"),
        order.getCalls().stream()
            .map(
                call -> {
                  PagerCode code = PlectronKeying.codeOf(call);
                  return List.of(
                      call.getNumber(),
                      code.tones().stream()
                          .map(Frequency::toString)
                          .collect(Collectors.joining(", ")),
                      code.signal("").segments().stream()
                          .map(
                              segment ->
                                  (segment instanceof SignalSegment.Silence ? "gap " : "")
                                      + Durations.text(segment.length()))
                          .collect(Collectors.joining(", ")),
                      call.getTalk() == null ? "as the format" : call.getTalk() ? "yes" : "no",
                      call.getAlert().getLiteral());
                })
            .toList());
  }

  private static boolean isPlectron(FixedStack stack, Model15Settings settings) {
    return stack.getDial().stream()
        .flatMap(keys -> settings.entry(keys).stream())
        .allMatch(entry -> entry.slot().order() instanceof PlectronOrder);
  }
}
