package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__CARRIER_TIMER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HIGH_POWER;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__HOME;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.ERICSSON_PCS__LOW_POWER;

import java.time.Duration;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.SettingRange;
import org.tonebench.model.finding.ModelPlace;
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
    boolean pageBeepLoud,
    boolean backlight) {
  private static final SettingRange POWER = new SettingRange("the power, in watts,", 1, 4, 0, "");
  private static final SettingRange CARRIER_TIMER =
      new SettingRange("the carrier control timer", 15, 225, 15, " s");
  private static final double FACTORY_HIGH = 4;
  private static final double FACTORY_LOW = 2;

  static RadioOptions of(EricssonPcs radio, ReceiverFindings faults) {
    double high =
        POWER
            .read(radio, ERICSSON_PCS__HIGH_POWER, PcsFinding.PCS_VALUE, faults)
            .orElse(FACTORY_HIGH);
    double low =
        POWER
            .read(radio, ERICSSON_PCS__LOW_POWER, PcsFinding.PCS_VALUE, faults)
            .orElse(Math.min(high, FACTORY_LOW));
    if (low > high) {
      faults.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__LOW_POWER),
          "the low power, " + watts(low) + ", is above the high power, " + watts(high));
    }
    if (radio.isCarrierTimerOff() && radio.getCarrierTimer() != null) {
      faults.add(
          PcsFinding.PCS_VALUE,
          ModelPlace.of(radio, ERICSSON_PCS__CARRIER_TIMER),
          "the carrier control timer is both set and turned off");
    }
    Optional<Integer> home =
        Optional.ofNullable(radio.getHome())
            .filter(
                number ->
                    SlotReader.exists(
                        radio, number, ModelPlace.of(radio, ERICSSON_PCS__HOME), faults));
    return new RadioOptions(
        high,
        low,
        radio.getPowerUp(),
        radio.getMonitorButton(),
        radio.getGuardReset(),
        home,
        CARRIER_TIMER
            .read(radio, ERICSSON_PCS__CARRIER_TIMER, PcsFinding.PCS_VALUE, faults)
            .map(Durations::ofSeconds),
        !Boolean.FALSE.equals(radio.getAlertBeep()),
        !Boolean.FALSE.equals(radio.getPageBeep()),
        Boolean.TRUE.equals(radio.getPageBeepLoud()),
        !Boolean.FALSE.equals(radio.getBacklight()));
  }

  public static String watts(double power) {
    return Decimals.text(power, 0, 2) + " W";
  }
}
