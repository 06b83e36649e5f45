package org.tonebench.devices.model15.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.address.Display;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.DigitStringOrder;
import org.tonebench.model.model15.DisplayOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.ToneRules;

/** What the formats share in reading numbers and sorting codes. */
final class PagerNumbers {
  private static final MemorySetting DIGITS =
      Model15Memory.COMMON.setting(Literals.DIGIT_STRING_ORDER__DIGITS);
  private static final int FEWEST_IN_A_STRING = DIGITS.getLeast().intValue();
  private static final int MOST_IN_A_STRING = DIGITS.getMost().intValue();

  private PagerNumbers() {}

  static void requireDigits(String number) {
    ToneRules.requireSymbols(number, "0123456789", "this format's numbers have only digits");
  }

  static int digit(String number, int at) {
    return number.charAt(at) - '0';
  }

  /** The destination's code, if it is of this kind. */
  static <C extends PagerCode> Optional<C> codeOf(PagedAddress destination, Class<C> kind) {
    return Optional.of(destination.code()).filter(kind::isInstance).map(kind::cast);
  }

  /** Sorts the codes of one kind by {@code likeness}, and makes a format to order for each set. */
  static <C extends PagerCode, F> List<F> ordersFor(
      List<PagerCode> codes,
      Class<C> kind,
      Function<C, Object> likeness,
      Function<List<C>, F> order) {
    Map<Object, List<C>> alike = new LinkedHashMap<>();
    codes.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .forEach(
            code ->
                alike.computeIfAbsent(likeness.apply(code), key -> new ArrayList<>()).add(code));
    return alike.values().stream().map(order).toList();
  }

  static int fewest(DigitStringOrder order) {
    return Objects.requireNonNullElse(order.getDigits(), FEWEST_IN_A_STRING);
  }

  static int most(DigitStringOrder order) {
    return Objects.requireNonNullElse(order.getDigits(), MOST_IN_A_STRING);
  }

  static void requireLength(DigitStringOrder order) {
    if (!isStringLength(most(order))) {
      throw new Refusal(
          "this format is supplied with "
              + FEWEST_IN_A_STRING
              + " to "
              + MOST_IN_A_STRING
              + " digits, not "
              + most(order));
    }
  }

  static String length(DigitStringOrder order) {
    return (order.getDigits() == null ? fewest(order) + " to " : "") + most(order);
  }

  /** Fixes the length where all codes have the same, so that auto-page can start after it. */
  static void fitLength(DigitStringOrder order, List<? extends PagerCode> codes) {
    List<Integer> lengths =
        codes.stream()
            .map(code -> code.digits().length())
            .filter(PagerNumbers::isStringLength)
            .distinct()
            .toList();
    if (lengths.size() == 1) {
      order.setDigits(lengths.get(0));
    }
  }

  /** Whether an order asks for text, which only the Model 15B can be given. */
  static boolean isText(DisplayOrder order, Model15 unit) {
    boolean text = order.getDisplay() == Display.ALPHA;
    if (text && unit.getMake() != Model15Make.MODEL15B) {
      throw new Refusal("text is typed on a terminal, which only the Model15B has");
    }
    return text;
  }

  static void writeDefaults(DisplayOrder order) {
    if (order.getDisplay() == Display.UNSTATED) {
      order.setDisplay(Display.NUMERIC);
    }
  }

  private static boolean isStringLength(int digits) {
    return Model15Memory.allows(DIGITS, digits);
  }
}
