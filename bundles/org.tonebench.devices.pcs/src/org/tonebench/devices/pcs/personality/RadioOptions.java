package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__ALERT_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__CARRIER_TIMER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__GUARD_RESET;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HIGH_POWER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HOME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__LOW_POWER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__MONITOR_BUTTON;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__PAGE_BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__PAGE_BEEP_LOUD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__POWER_UP;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.ReceiverMemory;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.GuardReset;
import org.tonebench.model.receivers.MonitorButton;
import org.tonebench.model.receivers.PcsMode;

/**
 * The settings that hold for all slots.
 *
 * @param highPower in watts, as is {@code lowPower}
 * @param home a slot's number
 */
public record RadioOptions(
    double highPower,
    double lowPower,
    PcsMode powerUp,
    MonitorButton monitorButton,
    GuardReset guardReset,
    Optional<Integer> home,
    Optional<Duration> carrierTimer,
    boolean alertBeep,
    boolean pageBeep,
    boolean pageBeepLoud) {
  private static final MemorySetting HIGH_POWER = PcsMemory.MAP.setting(ERICSSON_PCS__HIGH_POWER);
  private static final MemorySetting LOW_POWER = PcsMemory.MAP.setting(ERICSSON_PCS__LOW_POWER);
  private static final MemorySetting POWER_UP = PcsMemory.MAP.setting(ERICSSON_PCS__POWER_UP);
  private static final MemorySetting MONITOR_BUTTON =
      PcsMemory.MAP.setting(ERICSSON_PCS__MONITOR_BUTTON);
  private static final MemorySetting GUARD_RESET = PcsMemory.MAP.setting(ERICSSON_PCS__GUARD_RESET);
  private static final MemorySetting HOME = PcsMemory.MAP.setting(ERICSSON_PCS__HOME);
  private static final MemorySetting CARRIER_TIMER =
      PcsMemory.MAP.setting(ERICSSON_PCS__CARRIER_TIMER);
  private static final MemorySetting ALERT_BEEP = PcsMemory.MAP.setting(ERICSSON_PCS__ALERT_BEEP);
  private static final MemorySetting PAGE_BEEP = PcsMemory.MAP.setting(ERICSSON_PCS__PAGE_BEEP);
  private static final MemorySetting PAGE_BEEP_LOUD =
      PcsMemory.MAP.setting(ERICSSON_PCS__PAGE_BEEP_LOUD);

  /** Completes the options in a memory that holds what is written, and checks how they agree. */
  static RadioOptions of(EricssonPcs radio, MemoryImage memory, ReceiverFindings findings) {
    double high = memory.number(HIGH_POWER);
    if (radio.getLowPower() == null) {
      memory.set(LOW_POWER, Math.min(high, memory.number(LOW_POWER)));
    }
    double low = memory.number(LOW_POWER);
    if (low > high) {
      findings.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__LOW_POWER),
          "the low power, " + watts(low) + ", is above the high power, " + watts(high));
    }
    if (radio.isCarrierTimerOff() && radio.getCarrierTimer() != null) {
      findings.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__CARRIER_TIMER),
          "the carrier control timer is both set and turned off");
    } else if (radio.isCarrierTimerOff()) {
      memory.setWritten(CARRIER_TIMER, 0, CARRIER_TIMER.getDefaultValue());
    }
    Optional<Integer> home =
        Optional.ofNullable(radio.getHome())
            .filter(
                number ->
                    SlotReader.exists(
                        radio, number, ModelPlace.of(radio, ERICSSON_PCS__HOME), findings));
    home.ifPresent(number -> memory.setWritten(HOME, 0, number));
    return new RadioOptions(
        high,
        low,
        memory.get(POWER_UP, PcsMode.class),
        memory.get(MONITOR_BUTTON, MonitorButton.class),
        memory.get(GUARD_RESET, GuardReset.class),
        home,
        ReceiverMemory.valueOf(memory, CARRIER_TIMER, Duration.class),
        memory.isOn(ALERT_BEEP),
        memory.isOn(PAGE_BEEP),
        memory.isOn(PAGE_BEEP_LOUD));
  }

  public static String watts(double power) {
    return Decimals.text(power, 0, 2) + " W";
  }
}
