package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__CAPACITY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.ReceiverMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.Slot;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.DecoderTolerances;

/**
 * All that is programmed into one radio, with the defaults filled in and what is faulty left out.
 *
 * @param memory every value, as the sheet lists it; the other components are typed views of it
 * @param slots by number
 */
public record PcsPersonality(
    MemoryImage memory,
    int capacity,
    List<ProgrammedSlot> slots,
    List<TableTones> tables,
    RadioOptions options,
    AniSettings ani,
    ScanPlan scan,
    DialPlan dial,
    DecoderTolerances limits) {
  private static final MemorySetting CAPACITY = PcsMemory.MAP.setting(ERICSSON_PCS__CAPACITY);
  static final int SMALLEST = 2;

  public static PcsPersonality of(
      EricssonPcs radio, WholeSystem system, ReceiverFindings findings) {
    int capacity = capacity(radio, findings);
    var memory =
        new MemoryImage(
            PcsMemory.MAP,
            Map.of(PcsMemory.SLOTS, capacity, PcsMemory.AUTO_DIALS, radio.getAutoDials().size()));
    ReceiverMemory.store(memory, CAPACITY, 0, radio, capacity);
    List<TableTones> tables = new TableReader(memory, findings).read(radio);
    List<ProgrammedSlot> slots = new SlotReader(radio, tables, system, memory, findings).read();
    if (!tables.isEmpty()
        && !slots.isEmpty()
        && slots.size() == radio.getSlots().size()
        && slots.stream().noneMatch(ProgrammedSlot::isPaged)
        && findings.all().isEmpty()) {
      findings.add(
          Finding.of(
                  PcsFinding.PCS_TABLE,
                  ModelPlace.of(tables.get(0).source()),
                  radio.getName()
                      + " cannot be paged, since no slot uses its tones; add 'table "
                      + tables.get(0).number()
                      + "' to one")
              .as(Severity.WARNING));
    }
    BandSplit.check(slots, findings);
    ReceiverMemory.reader(memory, PcsFinding.PCS_VALUE, findings).read(radio);
    return new PcsPersonality(
        memory,
        capacity,
        slots,
        tables,
        RadioOptions.of(radio, memory, findings),
        AniSettings.of(radio, memory, findings),
        ScanPlan.of(radio, slots, memory, findings),
        DialPlan.of(radio, memory, findings),
        system.tolerancesOf(radio));
  }

  /** Scan, the home channel and the emergency button come with more than two channels. */
  public boolean hasScan() {
    return capacity > SMALLEST;
  }

  public Optional<ProgrammedSlot> slot(int number) {
    return slots.stream().filter(slot -> slot.number() == number).findFirst();
  }

  /** The number of channels that is written, or else that of the smallest radio that will do. */
  private static int capacity(EricssonPcs radio, ReceiverFindings findings) {
    Map<EStructuralFeature, String> largerOnly = writtenForLargerRadios(radio);
    Integer written = radio.getCapacity();
    if (written != null && SettingValues.legal(CAPACITY, written).isPresent()) {
      if (written == SMALLEST) {
        largerOnly.forEach(
            (feature, name) ->
                findings.add(
                    PcsFinding.PCS_MODEL,
                    ModelPlace.of(radio, feature),
                    "the 2-channel radio has no "
                        + name
                        + " setting; it needs 'channels 4' or more"));
      }
      return written;
    }
    if (written != null) {
      findings.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__CAPACITY),
          "the radio is made with " + SettingValues.range(CAPACITY) + " channels, not " + written);
    }
    int needed =
        radio.getSlots().stream()
            .map(Slot::getNumber)
            .filter(Objects::nonNull)
            .reduce(largerOnly.isEmpty() ? SMALLEST : SMALLEST + 1, Math::max);
    return SettingValues.all(CAPACITY).stream()
        .map(Integer.class::cast)
        .filter(size -> size >= needed)
        .findFirst()
        .orElse(PcsMemory.SLOTS.getCount());
  }

  /** What is written that the 2-channel radio lacks, with its name for a message. */
  private static Map<EStructuralFeature, String> writtenForLargerRadios(EricssonPcs radio) {
    Map<EStructuralFeature, String> names = new LinkedHashMap<>();
    PcsMemory.SCAN.getFeatures().forEach(feature -> names.put(feature, PcsMemory.SCAN.getTitle()));
    for (MemorySetting setting : PcsMemory.HOME_BUTTON.getSettings()) {
      names.put(setting.getFeature(), setting.getKeyword().replace('-', ' '));
    }
    names
        .keySet()
        .removeIf(feature -> !radio.eIsSet(feature) || Boolean.FALSE.equals(radio.eGet(feature)));
    return names;
  }
}
