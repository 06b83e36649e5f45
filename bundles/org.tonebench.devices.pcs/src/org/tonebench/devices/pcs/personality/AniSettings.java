package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_DELAY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_BUTTON;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__ANI;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.SettingRange;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.receivers.AniPosition;
import org.tonebench.model.receivers.EricssonPcs;

/**
 * Automatic number identification, by a GE-STAR burst.
 *
 * @param emergencyId present where the radio has an emergency button
 */
public record AniSettings(
    Optional<Integer> id,
    Optional<Integer> emergencyId,
    Duration delay,
    AniPosition position,
    boolean beep) {
  public static final Duration BURST = Duration.ofMillis(320);

  private static final SettingRange ID = SettingRange.whole("an ANI ID", 0, 8192);
  private static final SettingRange DELAY = new SettingRange("the ANI delay", 0, 2, 0.1, " s");

  private static final Duration EXAMPLE_DELAY = Duration.ofMillis(350);

  static AniSettings of(EricssonPcs radio, ReceiverFindings faults) {
    Optional<Integer> id =
        ID.read(radio, ERICSSON_PCS__ANI_ID, PcsFinding.PCS_VALUE, faults).map(Double::intValue);
    Optional<Integer> emergency =
        ID.read(radio, ERICSSON_PCS__EMERGENCY_ID, PcsFinding.PCS_VALUE, faults)
            .map(Double::intValue);
    boolean button = Objects.requireNonNullElse(radio.getEmergencyButton(), emergency.isPresent());
    if (button && emergency.isEmpty() && id.isEmpty()) {
      faults.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__EMERGENCY_BUTTON),
          "the emergency button needs the ID to send, as in 'emergency-id 911'");
    }
    radio.getSlots().stream()
        .filter(slot -> slot.isAni() && id.isEmpty())
        .limit(1)
        .forEach(
            slot ->
                faults.add(
                    PcsFinding.PCS_SLOT,
                    ModelPlace.of(slot, SLOT__ANI),
                    "slot "
                        + slot.getNumber()
                        + " sends ANI, so the radio needs its ID, as in 'ani-id 1234'"));
    return new AniSettings(
        id,
        button ? emergency.or(() -> id) : Optional.empty(),
        delay(radio, faults),
        radio.getAniAt(),
        !Boolean.FALSE.equals(radio.getAniBeep()));
  }

  private static Duration delay(EricssonPcs radio, ReceiverFindings faults) {
    if (EXAMPLE_DELAY.equals(radio.getAniDelay())) {
      faults.add(
          Finding.of(
                  PcsFinding.PCS_VALUE,
                  ModelPlace.of(radio, ERICSSON_PCS__ANI_DELAY),
                  "the ANI delay goes in steps of 0.1 s, though the manual's own example is 350 ms; the software may refuse it")
              .as(Severity.WARNING));
      return EXAMPLE_DELAY;
    }
    return Durations.ofSeconds(
        DELAY.read(radio, ERICSSON_PCS__ANI_DELAY, PcsFinding.PCS_VALUE, faults).orElse(0.0));
  }
}
