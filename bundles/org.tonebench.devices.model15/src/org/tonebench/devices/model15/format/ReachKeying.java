package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Optional;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.ReachSpeed;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.model15.ReachCalls;
import org.tonebench.model.model15.ReachOrder;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.reach.ReachCode;

/** Reach, fast or slow, with block 0 as group calls or as pagers. */
record ReachKeying(ReachOrder order) implements FormatKeying {
  @Override
  public void writeDefaults() {
    order.setSpeed(order.getSpeed());
    order.setCalls(order.getCalls());
  }

  @Override
  public String title() {
    return "Reach, "
        + order.getSpeed().getLiteral()
        + (groupCalls() ? ", with group calls" : ", individual calls only");
  }

  @Override
  public String entry() {
    return "the capcode" + (groupCalls() ? "; 000, 011 and so on to 099 are the group calls" : "");
  }

  @Override
  public int mostDigits() {
    return 3;
  }

  @Override
  public KeyedCall call(String number) {
    var code =
        new ReachCode(
            number, order.getSpeed() == ReachSpeed.SLOW, groupCalls() && number.startsWith("0"));
    if (order.getTiming() == null) {
      return KeyedCall.to(code);
    }
    List<Frequency> tones = code.tones();
    return KeyedCall.to(
        ToneChart.code(
            Optional.of(tones.get(0)),
            Optional.of(tones.get(tones.size() - 1)),
            ToneCharts.valueOf(order.getTiming())));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, ReachCode.class)
        .filter(code -> !code.digits().startsWith("0") || code.groupCall() == groupCalls())
        .map(ReachCode::digits);
  }

  private boolean groupCalls() {
    return order.getCalls() == ReachCalls.GROUP;
  }
}
