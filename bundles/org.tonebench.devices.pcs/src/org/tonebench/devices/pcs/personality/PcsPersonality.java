package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__CAPACITY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_BUTTON;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HOME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__SCAN;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.Slot;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.signal.DecoderTolerances;

/**
 * All that is programmed into one radio, with the defaults filled in and what is faulty left out.
 *
 * @param slots by number
 */
public record PcsPersonality(
    int capacity,
    List<ProgrammedSlot> slots,
    List<TableTones> tables,
    RadioOptions options,
    AniSettings ani,
    ScanPlan scan,
    DialPlan dial,
    DecoderTolerances limits) {
  private static final List<Integer> CAPACITIES = List.of(2, 4, 8, 16);

  public static PcsPersonality of(EricssonPcs radio, WholeSystem system, ReceiverFindings faults) {
    List<EStructuralFeature> largerOnly =
        Stream.<EStructuralFeature>of(
                ERICSSON_PCS__SCAN,
                ERICSSON_PCS__HOME,
                ERICSSON_PCS__EMERGENCY_BUTTON,
                ERICSSON_PCS__EMERGENCY_ID)
            .filter(feature -> radio.eIsSet(feature) && !Boolean.FALSE.equals(radio.eGet(feature)))
            .toList();
    int capacity = capacity(radio, !largerOnly.isEmpty(), faults);
    if (capacity == 2) {
      largerOnly.forEach(
          feature ->
              faults.add(
                  PcsFinding.PCS_MODEL,
                  ModelPlace.of(radio, feature),
                  "the 2-channel radio has no "
                      + EnglishText.spaced(feature.getName())
                      + " setting; it needs 'channels 4' or more"));
    }
    List<TableTones> tables = new TableReader(faults).read(radio);
    List<ProgrammedSlot> slots = new SlotReader(radio, capacity, tables, system, faults).read();
    if (!tables.isEmpty()
        && !slots.isEmpty()
        && slots.size() == radio.getSlots().size()
        && slots.stream().noneMatch(ProgrammedSlot::isPaged)
        && faults.all().isEmpty()) {
      faults.add(
          Finding.of(
                  PcsFinding.PCS_TABLE,
                  ModelPlace.of(tables.get(0).source()),
                  radio.getName()
                      + " cannot be paged, since no slot uses its tones; add 'table "
                      + tables.get(0).number()
                      + "' to one")
              .as(Severity.WARNING));
    }
    BandSplit.check(slots, faults);
    return new PcsPersonality(
        capacity,
        slots,
        tables,
        RadioOptions.of(radio, faults),
        AniSettings.of(radio, faults),
        ScanPlan.of(radio, slots, faults),
        DialPlan.of(radio, faults),
        system.acceptanceOf(radio));
  }

  /** Scan, the home channel and the emergency button come with more than two channels. */
  public boolean hasScan() {
    return capacity > 2;
  }

  public Optional<ProgrammedSlot> slot(int number) {
    return slots.stream().filter(slot -> slot.number() == number).findFirst();
  }

  /** As it is written, or else the smallest radio that will do. */
  private static int capacity(EricssonPcs radio, boolean needsLarger, ReceiverFindings faults) {
    Integer written = radio.getCapacity();
    if (written != null && CAPACITIES.contains(written)) {
      return written;
    }
    if (written != null) {
      faults.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__CAPACITY),
          "the radio is made with 2, 4, 8 or 16 channels, not " + written);
    }
    int needed =
        radio.getSlots().stream()
            .map(Slot::getNumber)
            .filter(Objects::nonNull)
            .reduce(needsLarger ? 4 : 2, Math::max);
    return CAPACITIES.stream().filter(size -> size >= needed).findFirst().orElse(16);
  }
}
