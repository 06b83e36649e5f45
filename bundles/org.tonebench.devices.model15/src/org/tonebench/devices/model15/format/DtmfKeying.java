package org.tonebench.devices.model15.format;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.DtmfOrder;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.dtmf.DtmfKeypad;

/** DTMF, at the frequencies that the unit's chip makes. */
public record DtmfKeying(DtmfOrder order) implements FormatKeying {
  public static final DtmfKeypad CHIP =
      DtmfKeypad.of(701.3, 771.4, 857.2, 935.1, 1215.9, 1331.7, 1471.9, 1645.0);

  private static final MemorySetting TONE_LENGTH =
      Model15Memory.COMMON.setting(Literals.DTMF_ORDER__TONE_LENGTH);
  private static final MemorySetting PAUSE =
      Model15Memory.COMMON.setting(Literals.DTMF_ORDER__PAUSE);

  public DtmfKeying {
    PagerNumbers.requireLength(order);
    code(order, "0");
  }

  static List<DtmfOrder> suiting(List<PagerCode> all) {
    return PagerNumbers.ordersFor(
        all,
        DtmfCode.class,
        code -> DtmfCode.FORMAT,
        codes -> {
          DtmfOrder order = Model15Factory.eINSTANCE.createDtmfOrder();
          PagerNumbers.fitLength(order, codes);
          codes.stream()
              .map(DtmfCode::on)
              .reduce(Durations::max)
              .filter(on -> !on.equals(TONE_LENGTH.getDefaultValue()))
              .ifPresent(order::setToneLength);
          codes.stream()
              .map(DtmfCode::off)
              .reduce(Durations::max)
              .filter(off -> !off.equals(PAUSE.getDefaultValue()))
              .ifPresent(order::setPause);
          return order;
        });
  }

  @Override
  public String title() {
    DtmfCode sample = code(order, "0");
    return "DTMF of "
        + PagerNumbers.length(order)
        + " digits, "
        + Durations.millisText(sample.on())
        + " on and "
        + Durations.millisText(sample.off())
        + " off";
  }

  @Override
  public String entry() {
    return "the code, from any of the 16 keys";
  }

  @Override
  public int mostDigits() {
    return PagerNumbers.most(order);
  }

  @Override
  public int fewestDigits() {
    return PagerNumbers.fewest(order);
  }

  @Override
  public KeyedCall call(String number) {
    return KeyedCall.to(code(order, number));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, DtmfCode.class)
        .filter(code -> code.seriesName().isEmpty())
        .map(DtmfCode::keys);
  }

  private static DtmfCode code(DtmfOrder order, String keys) {
    return new DtmfCode(
        keys,
        (Duration) Model15Memory.valueIn(order, TONE_LENGTH),
        (Duration) Model15Memory.valueIn(order, PAUSE),
        CHIP);
  }
}
