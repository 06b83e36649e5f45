package org.tonebench.model.forms;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.DtmfAddress;
import org.tonebench.model.address.FiveToneAddress;
import org.tonebench.model.address.HscAddress;
import org.tonebench.model.address.PulseAddress;
import org.tonebench.model.address.ReachAddress;
import org.tonebench.model.address.ReachSpeed;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.dtmf.DtmfKeypad;
import org.tonebench.signal.fivetone.CallOutCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;
import org.tonebench.signal.fivetone.SirenSignal;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.hsc.HscSeries;
import org.tonebench.signal.hsc.HscSymbols;
import org.tonebench.signal.pulse.PulseCode;
import org.tonebench.signal.pulse.PulseTiming;
import org.tonebench.signal.reach.ReachCode;

/** Addresses that are sent as a sequence of tones. */
final class SequenceForms {
  static final List<AddressForm<?>> ALL =
      List.of(
          AddressForm.of(ReachCode.FORMAT, ReachAddress.class, SequenceForms::reach),
          AddressForm.of(FiveToneCode.FORMAT, FiveToneAddress.class, SequenceForms::fiveTone),
          AddressForm.of(DtmfCode.FORMAT, DtmfAddress.class, SequenceForms::dtmf),
          AddressForm.of(PulseCode.FORMAT, PulseAddress.class, SequenceForms::pulse),
          AddressForm.of(HscCode.FORMAT, HscAddress.class, SequenceForms::hsc));

  private SequenceForms() {}

  private static PagerCode reach(ReachAddress address) {
    return new ReachCode(
        address.getCapcode(), address.getSpeed() == ReachSpeed.SLOW, address.isGroupCall());
  }

  private static PagerCode fiveTone(FiveToneAddress address) {
    FiveToneSeries series = FiveToneSeries.named(address.getSeries());
    Frequency x = address.getSecondTone();
    var code =
        new FiveToneCode(
                series,
                address.getCapcode(),
                optional(address.getPreamble()),
                address.isSecondAddress() && x == null)
            .withToneLength(
                Objects.requireNonNullElse(address.getToneLength(), series.toneLength()));
    FiveToneCode whole = x == null ? code : code.withXTone(x);
    Optional<SirenSignal> siren = Optional.ofNullable(address.getSiren()).map(SirenSignal::named);
    return address.isCallOut() || siren.isPresent() ? new CallOutCode(whole, siren) : whole;
  }

  private static PagerCode dtmf(DtmfAddress address) {
    return new DtmfCode(
        address.getCapcode(),
        Objects.requireNonNullElse(address.getToneLength(), DtmfCode.DEFAULT_ON),
        Objects.requireNonNullElse(address.getPause(), DtmfCode.DEFAULT_OFF),
        address.getSeries() == null ? DtmfKeypad.STANDARD : DtmfKeypad.named(address.getSeries()));
  }

  private static PagerCode pulse(PulseAddress address) {
    PulseTiming usual = PulseTiming.DEFAULT;
    Duration breakTime = Objects.requireNonNullElse(address.getBreakTime(), usual.breakTime());
    return new PulseCode(
        address.getTone(),
        address.getCapcode(),
        new PulseTiming(
            breakTime,
            Objects.requireNonNullElse(address.getMakeTime(), PulseTiming.makeFor(breakTime)),
            Objects.requireNonNullElse(address.getDigitGap(), usual.digitGap()),
            Objects.requireNonNullElse(address.getLeadIn(), usual.leadIn()),
            Objects.requireNonNullElse(address.getTail(), usual.tail())));
  }

  private static PagerCode hsc(HscAddress address) {
    HscSeries series =
        address.getSeries() == null ? HscSeries.EIA : HscSeries.named(address.getSeries());
    if (address.getSymbols() != null) {
      return new HscSymbols(series, address.getSymbols());
    }
    // A capcode that begins with a group symbol is one word with its suffix.
    String[] parts =
        (address.getCapcode() + Objects.requireNonNullElse(address.getSuffix(), "")).split("-", 2);
    String suffix = parts.length == 1 ? "" : parts[1].replaceAll("\\s", "");
    if (!suffix.matches("(\\d(-?\\d)?)?")) {
      throw new Refusal(
          "an HSC capcode ends in one digit for the service block and one for the beep, as in "
              + parts[0]
              + "-2-3");
    }
    String digits = suffix.replace("-", "");
    return new HscCode(
        parts[0],
        digit("service block", digits, 0, address.getServiceBlock()).orElse(0),
        digit("beep length", digits, 1, address.getBeep()).orElse(HscCode.DEFAULT_BEEP),
        optional(address.getFunction()),
        series);
  }

  private static OptionalInt digit(String what, String suffix, int place, @Nullable Integer named) {
    if (place >= suffix.length()) {
      return optional(named);
    }
    if (named != null) {
      throw new Refusal("the " + what + " is given twice: in the capcode and by name");
    }
    return OptionalInt.of(suffix.charAt(place) - '0');
  }

  private static OptionalInt optional(@Nullable Integer written) {
    return written == null ? OptionalInt.empty() : OptionalInt.of(written);
  }
}
