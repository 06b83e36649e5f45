package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PulseOrder;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.pulse.PulseCode;

/** Dial pulses on 2805 Hz, 1500 Hz or a tone of the customer's, at ten a second. */
record PulseKeying(PulseOrder order) implements FormatKeying {
  private static final MemorySetting TONE =
      Model15Memory.COMMON.setting(Literals.PULSE_ORDER__TONE);

  PulseKeying {
    PagerNumbers.requireLength(order);
    Optional.ofNullable(order.getTone())
        .ifPresent(tone -> PlectronKeying.requireInRange(TONE, tone));
  }

  static List<PulseOrder> suiting(List<PagerCode> all) {
    return PagerNumbers.ordersFor(
        all,
        PulseCode.class,
        PulseCode::tone,
        codes -> {
          PulseOrder order = Model15Factory.eINSTANCE.createPulseOrder();
          order.setTone(codes.get(0).tone());
          PagerNumbers.fitLength(order, codes);
          return order;
        });
  }

  @Override
  public void writeDefaults() {
    order.setTone(tone());
  }

  @Override
  public String title() {
    return "dial pulses on " + tone() + ", " + PagerNumbers.length(order) + " digits";
  }

  @Override
  public String entry() {
    return "the digits to dial";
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
    return KeyedCall.to(new PulseCode(tone(), number));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, PulseCode.class)
        .filter(code -> Tolerance.DEFAULT.accepts(code.tone(), tone()))
        .map(PulseCode::digits);
  }

  private Frequency tone() {
    return (Frequency) Model15Memory.valueIn(order, TONE);
  }
}
