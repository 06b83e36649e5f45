package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.devices.Destination;
import org.tonebench.model.model15.DtmfOrder;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.signal.Durations;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.dtmf.Keypad;

/** DTMF, at the frequencies that the unit's chip makes. */
public record DtmfKeying(DtmfOrder order) implements Keying {
  public static final Keypad CHIP =
      Keypad.of(701.3, 771.4, 857.2, 935.1, 1215.9, 1331.7, 1471.9, 1645.0);

  public DtmfKeying {
    Numbers.requireLength(order);
    code(order, "0");
  }

  static List<DtmfOrder> suiting(List<Code> all) {
    return Numbers.ordersFor(
        all,
        DtmfCode.class,
        code -> DtmfCode.FORMAT,
        codes -> {
          DtmfOrder order = Model15Factory.eINSTANCE.createDtmfOrder();
          Numbers.fitLength(order, codes);
          codes.stream()
              .map(DtmfCode::on)
              .reduce(Durations::max)
              .filter(on -> !on.equals(DtmfCode.DEFAULT_ON))
              .ifPresent(order::setToneLength);
          codes.stream()
              .map(DtmfCode::off)
              .reduce(Durations::max)
              .filter(off -> !off.equals(DtmfCode.DEFAULT_OFF))
              .ifPresent(order::setPause);
          return order;
        });
  }

  @Override
  public String text() {
    return "dtmf"
        + Numbers.lengthClause(order)
        + (order.getToneLength() == null
            ? ""
            : " tone-length " + Durations.millisText(order.getToneLength()))
        + (order.getPause() == null ? "" : " pause " + Durations.millisText(order.getPause()));
  }

  @Override
  public String title() {
    DtmfCode sample = code(order, "0");
    return "DTMF of "
        + Numbers.length(order)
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
    return Numbers.most(order);
  }

  @Override
  public int fewestDigits() {
    return Numbers.fewest(order);
  }

  @Override
  public Call call(String number) {
    return Call.to(code(order, number));
  }

  @Override
  public Optional<String> numberFor(Destination destination) {
    return Numbers.codeOf(destination, DtmfCode.class).map(DtmfCode::keys);
  }

  private static DtmfCode code(DtmfOrder order, String keys) {
    return new DtmfCode(
        keys,
        Objects.requireNonNullElse(order.getToneLength(), DtmfCode.DEFAULT_ON),
        Objects.requireNonNullElse(order.getPause(), DtmfCode.DEFAULT_OFF),
        CHIP);
  }
}
