package org.tonebench.devices.model15.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PlectronCall;
import org.tonebench.model.model15.PlectronOrder;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Plectron: a table of the customer's own numbers and tones. */
public final class PlectronKeying implements FormatKeying {
  public static final int MOST_CALLS =
      Model15Memory.COMMON.setting(Literals.PLECTRON_CALL__NUMBER).getArea().getCount();
  public static final int MOST_TIMINGS = 4;
  public static final int MOST_STACKS = 7;
  private static final MemorySetting NUMBER =
      Model15Memory.COMMON.setting(Literals.PLECTRON_CALL__NUMBER);
  private static final MemorySetting TONE =
      Model15Memory.COMMON.setting(Literals.PLECTRON_CALL__FIRST);
  private final Map<String, PlectronCall> calls = new LinkedHashMap<>();
  private final int digits;

  PlectronKeying(PlectronOrder order) {
    if (order.getCalls().isEmpty()) {
      throw new Refusal(
          "the Plectron table is empty: list its calls in braces, or name its pagers after"
              + " 'pages'");
    }
    digits = String.valueOf(order.getCalls().get(0).getNumber()).length();
    for (PlectronCall call : order.getCalls()) {
      String number = String.valueOf(call.getNumber());
      if (!Model15Memory.allows(NUMBER, number) || number.length() != digits) {
        throw new Refusal(
            "Plectron numbers have one length, of "
                + SettingValues.range(NUMBER)
                + "; "
                + number
                + " does not fit");
      }
      if (call.getFirst() == null) {
        throw new Refusal("Plectron call " + number + " has no two-tone or long-tone address");
      }
      codeOf(call).tones().forEach(tone -> requireInRange(TONE, tone));
      if (calls.put(number, call) != null) {
        throw new Refusal("Plectron call " + number + " is listed twice");
      }
    }
    if (calls.size() > MOST_CALLS) {
      throw new Refusal("the Plectron table holds " + MOST_CALLS + " calls, not " + calls.size());
    }
    long timings =
        calls.values().stream()
            .map(PlectronKeying::timingOf)
            .map(timing -> List.of(timing.first(), timing.gap(), timing.second()))
            .distinct()
            .count();
    if (timings > MOST_TIMINGS) {
      throw new Refusal("the Plectron table holds " + MOST_TIMINGS + " timings, not " + timings);
    }
  }

  static void requireInRange(MemorySetting setting, Frequency tone) {
    if (!Model15Memory.allows(setting, tone)) {
      throw new Refusal(
          "the Model 15 makes tones from " + SettingValues.range(setting) + ", not " + tone);
    }
  }

  /** What a call with its tones filled in sends. */
  public static PagerCode codeOf(PlectronCall call) {
    return call.getSecond() == null
        ? new LongToneCode(call.getFirst(), timingOf(call))
        : new TwoToneCode(call.getFirst(), call.getSecond(), timingOf(call));
  }

  @Override
  public String title() {
    return "Plectron with " + EnglishText.count(calls.size(), "call");
  }

  @Override
  public String entry() {
    return "the call's number";
  }

  @Override
  public int mostDigits() {
    return digits;
  }

  @Override
  public KeyedCall call(String number) {
    PlectronCall listed =
        Optional.ofNullable(calls.get(number))
            .orElseThrow(() -> new Refusal("the Plectron table has no call " + number));
    KeyedCall call = KeyedCall.to(codeOf(listed)).with(listed.getAlert());
    return listed.getTalk() == null ? call : call.talking(listed.getTalk());
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    List<Frequency> tones = destination.code().tones();
    List<PlectronCall> alike =
        calls.values().stream()
            .filter(
                call ->
                    tones.size() == (call.getSecond() == null ? 1 : 2)
                        && Tolerance.DEFAULT.accepts(tones.get(0), call.getFirst()))
            .toList();
    return alike.stream()
        .filter(call -> codeOf(call).sendsSameAs(destination.code()))
        .findFirst()
        .or(
            () ->
                alike.stream()
                    .filter(call -> destination.isReachedBy(Page.to(codeOf(call))))
                    .findFirst())
        .map(PlectronCall::getNumber);
  }

  @Override
  public String whyNot(PagedAddress destination) {
    return "none of which is " + destination.text();
  }

  private static TwoToneTiming timingOf(PlectronCall call) {
    return ToneCharts.valueOf(
        Objects.requireNonNullElse(call.getTiming(), BuiltInCatalog.defaultTiming()));
  }
}
