package org.tonebench.model.forms;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.tonebench.model.address.DtmfAddress;
import org.tonebench.model.address.FiveToneAddress;
import org.tonebench.model.address.HscAddress;
import org.tonebench.model.address.PulseAddress;
import org.tonebench.model.address.ReachAddress;
import org.tonebench.model.address.ReachSpeed;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.Series;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.pulse.PulseCode;
import org.tonebench.signal.reach.ReachCode;

/** Addresses that are sent as a sequence of tones. */
final class SequenceForms {
  static final List<AddressForm<?>> ALL =
      List.of(
          AddressForm.of(
              ReachAddress.class,
              address ->
                  new ReachCode(
                      address.getCapcode(),
                      address.getSpeed() == ReachSpeed.SLOW,
                      address.isGroupCall())),
          AddressForm.of(
              FiveToneAddress.class,
              address ->
                  new FiveToneCode(
                      Series.named(address.getSeries()),
                      address.getCapcode(),
                      address.getPreamble() == null
                          ? OptionalInt.empty()
                          : OptionalInt.of(address.getPreamble()),
                      address.isSecondAddress())),
          AddressForm.of(DtmfAddress.class, address -> new DtmfCode(address.getCapcode())),
          AddressForm.of(
              PulseAddress.class,
              address -> new PulseCode(address.getTone(), address.getCapcode())),
          AddressForm.of(
              HscAddress.class,
              address ->
                  new HscCode(
                      address.getCapcode(),
                      Objects.requireNonNullElse(address.getServiceBlock(), 0),
                      Objects.requireNonNullElse(address.getBeep(), HscCode.DEFAULT_BEEP))));

  private SequenceForms() {}
}
