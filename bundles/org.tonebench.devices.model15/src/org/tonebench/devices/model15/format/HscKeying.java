package org.tonebench.devices.model15.format;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.hsc.HscCode;
import org.tonebench.signal.hsc.HscSeries;

/** HSC: service block, address and function. Its pages are simulated by address. */
final class HscKeying implements FormatKeying {
  private static final int ADDRESS_END = 6;
  private static final int DATA_ONLY_LIMIT = 12;

  /** The characters in all fields of the data layouts 0 to 8; a field holds 12, 7 or 4. */
  private static final List<Integer> LAYOUT_LIMITS = List.of(12, 12, 19, 19, 19, 19, 16, 23, 23);

  private static final MemorySetting BATTERY_SAVER =
      Model15Memory.COMMON.setting(Literals.HSC_ORDER__BATTERY_SAVER);
  private static final MemorySetting SERIES =
      Model15Memory.COMMON.setting(Literals.HSC_ORDER__SERIES);

  /** What is keyed for the functions 0 to 9 of an HSC address; the unit has its own numbers. */
  private static final List<String> FUNCTION_KEYS =
      List.of("2", "3", "01", "00", "01", "00", "11", "10", "11", "10");

  private static final Map<String, String> CONTROLS =
      Map.of(
          "0",
          "mute and reset both outputs",
          "1",
          "mute",
          "4",
          "set output 1",
          "5",
          "set output 2",
          "6",
          "set both outputs",
          "8",
          "reset output 1",
          "9",
          "reset output 2");
  private final HscOrder order;
  private final HscSeries series;
  private final boolean voiceWithData;

  HscKeying(HscOrder order) {
    this.order = order;
    series = HscSeries.named((String) Model15Memory.valueIn(order, SERIES));
    voiceWithData = Boolean.TRUE.equals(order.getTalk());
    var sleep = (Duration) Model15Memory.valueIn(order, BATTERY_SAVER);
    if (!Model15Memory.allows(BATTERY_SAVER, sleep)) {
      throw new Refusal(
          "the battery saver's cycle is "
              + Model15Memory.timeRange(BATTERY_SAVER)
              + ", not "
              + Durations.text(sleep));
    }
  }

  static List<HscOrder> suiting(List<PagerCode> all) {
    return PagerNumbers.ordersFor(
        all,
        HscCode.class,
        code -> List.of(code.series(), wantsVoiceWithData(code)),
        codes -> {
          HscOrder order = Model15Factory.eINSTANCE.createHscOrder();
          order.setSeries(codes.get(0).series().name());
          if (wantsVoiceWithData(codes.get(0))) {
            order.setTalk(true);
          }
          return order;
        });
  }

  @Override
  public void writeDefaults() {
    order.setSeries(series.name());
  }

  @Override
  public String title() {
    return "HSC "
        + series
        + (voiceWithData ? ", voice after data" : "")
        + (order.getBatterySaver() == null
            ? ""
            : ", battery saver every " + Durations.text(order.getBatterySaver()));
  }

  @Override
  public String entry() {
    return "the service block, five address digits, then the function: 2 tone, 3 voice, 7 data"
        + " alone, or 0 (1 for priority) and a data layout from 0 to 8. After PAGE, key any message. Function 7 takes 12 characters and then #. Layouts 0 and 1 hold 12 characters, 6 holds 16, 2 to 5 hold 19, and 7 and 8 hold 23; the manual does not say how to end a field early";
  }

  @Override
  public int mostDigits() {
    return ADDRESS_END + 2;
  }

  @Override
  public int fewestDigits() {
    return ADDRESS_END + 1;
  }

  @Override
  public Optional<KeyedCall> command(String keys) {
    if (keys.matches("\\d")) {
      return Optional.of(KeyedCall.unpublished("the HSC command that mutes service block " + keys));
    }
    return Optional.ofNullable(
        Map.of(
                "B",
                KeyedCall.BATTERY_SAVER,
                "C",
                KeyedCall.unpublished("the HSC command that enables service range"),
                "D",
                KeyedCall.unpublished("the HSC command that disables service range"))
            .get(keys));
  }

  @Override
  public KeyedCall call(String number) {
    String keys = number.substring(ADDRESS_END);
    PagerNumbers.requireDigits(number.charAt(0) + keys);
    if (CONTROLS.containsKey(keys)) {
      return KeyedCall.unpublished(
          "the HSC command '" + CONTROLS.get(keys) + "' to " + code(number, 0).address());
    }
    if (keys.equals("2") || keys.equals("3")) {
      return KeyedCall.to(code(number, FUNCTION_KEYS.indexOf(keys))).voiced(keys.equals("3"));
    }
    if (!keys.matches("7|[01][0-8]")) {
      throw new Refusal("HSC has no function " + keys);
    }
    // Layouts 1 to 3 start with a code, the others with a telephone number.
    int function =
        (keys.matches("7|.[123]") ? 2 : 3)
            + (voiceWithData ? 2 : 0)
            + (keys.startsWith("1") ? 4 : 0);
    return KeyedCall.to(code(number, function))
        .voiced(voiceWithData)
        .with(
            keys.equals("7")
                ? MessageRules.closedByKey(DATA_ONLY_LIMIT)
                : MessageRules.numeric(LAYOUT_LIMITS.get(PagerNumbers.digit(keys, 1)), ""));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, HscCode.class)
        .filter(
            code ->
                code.series() == series
                    && (code.function().orElse(0) < 2 || wantsVoiceWithData(code) == voiceWithData))
        .map(
            code ->
                code.serviceBlock()
                    + code.address()
                    + FUNCTION_KEYS.get(code.function().orElse(0)));
  }

  @Override
  public int strappable() {
    return ADDRESS_END - 1;
  }

  private HscCode code(String number, int function) {
    return new HscCode(
        number.substring(1, ADDRESS_END),
        PagerNumbers.digit(number, 0),
        HscCode.DEFAULT_BEEP,
        OptionalInt.of(function),
        series);
  }

  private static boolean wantsVoiceWithData(HscCode code) {
    return Set.of(4, 5, 8, 9).contains(code.function().orElse(0));
  }
}
