package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_AT;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_DELAY;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ANI_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_BUTTON;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__EMERGENCY_ID;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__ANI;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.ReceiverMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.AniPosition;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.signal.gestar.StarBurst;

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
  public static final Duration BURST = StarBurst.LENGTH;

  private static final MemorySetting ANI_ID = PcsMemory.MAP.setting(ERICSSON_PCS__ANI_ID);
  public static final MemorySetting EMERGENCY_ID =
      PcsMemory.MAP.setting(ERICSSON_PCS__EMERGENCY_ID);
  public static final MemorySetting EMERGENCY_BUTTON =
      PcsMemory.MAP.setting(ERICSSON_PCS__EMERGENCY_BUTTON);
  private static final MemorySetting ANI_DELAY = PcsMemory.MAP.setting(ERICSSON_PCS__ANI_DELAY);
  private static final MemorySetting ANI_AT = PcsMemory.MAP.setting(ERICSSON_PCS__ANI_AT);
  private static final MemorySetting ANI_BEEP = PcsMemory.MAP.setting(ERICSSON_PCS__ANI_BEEP);

  /** The manual's own example, which lies between two of the steps that it gives. */
  private static final Duration EXAMPLE_DELAY = Duration.ofMillis(350);

  /** Completes the settings in a memory that holds what is written, and checks how they agree. */
  static AniSettings of(EricssonPcs radio, MemoryImage memory, ReceiverFindings findings) {
    Optional<Integer> id = ReceiverMemory.valueOf(memory, ANI_ID, Integer.class);
    Optional<Integer> emergency = ReceiverMemory.valueOf(memory, EMERGENCY_ID, Integer.class);
    boolean button =
        ReceiverMemory.valueOf(memory, EMERGENCY_BUTTON, Boolean.class)
            .orElse(emergency.isPresent());
    if (button && emergency.isEmpty() && id.isEmpty()) {
      findings.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__EMERGENCY_BUTTON),
          "the emergency button needs the ID to send, as in 'emergency-id 911'");
    }
    radio.getSlots().stream()
        .filter(slot -> slot.isAni() && id.isEmpty())
        .limit(1)
        .forEach(
            slot ->
                findings.add(
                    PcsFinding.PCS_SLOT,
                    ModelPlace.of(slot, SLOT__ANI),
                    "slot "
                        + slot.getNumber()
                        + " sends ANI, so the radio needs its ID, as in 'ani-id 1234'"));
    Optional<Integer> sent = button ? emergency.or(() -> id) : Optional.empty();
    ReceiverMemory.store(memory, EMERGENCY_BUTTON, 0, radio, button);
    sent.ifPresent(number -> ReceiverMemory.store(memory, EMERGENCY_ID, 0, radio, number));
    readDelay(radio, memory, findings);
    return new AniSettings(
        id,
        sent,
        memory.time(ANI_DELAY),
        memory.get(ANI_AT, AniPosition.class),
        memory.isOn(ANI_BEEP));
  }

  private static void readDelay(EricssonPcs radio, MemoryImage memory, ReceiverFindings findings) {
    if (EXAMPLE_DELAY.equals(radio.getAniDelay())) {
      findings.add(
          Finding.of(
                  PcsFinding.PCS_VALUE,
                  ModelPlace.of(radio, ERICSSON_PCS__ANI_DELAY),
                  "the ANI delay goes in steps of 0.1 s, though the manual's own example is 350 ms; the software may refuse it")
              .as(Severity.WARNING));
      memory.setWritten(ANI_DELAY, 0, EXAMPLE_DELAY);
    } else {
      ReceiverMemory.reader(memory, PcsFinding.PCS_VALUE, findings).read(ANI_DELAY, radio, 0);
    }
  }
}
