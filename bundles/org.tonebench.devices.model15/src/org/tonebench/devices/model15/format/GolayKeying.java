package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.model15.GolayOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.golay.GolayCode;

/** Golay: six address digits and a function. */
final class GolayKeying implements FormatKeying {
  private static final int ADDRESS = 6;
  private static final int NUMERIC_LIMIT = 12;

  /** The manual's square brackets have the codes that Golay's character set shows as braces. */
  private static final String SECOND_TEST = "0123456789:;<=>?*ABCDEFGHIJKLMNOPQRSTUVWXYZ{/}$%";

  private final GolayOrder order;
  private final DisplayKind display;

  GolayKeying(GolayOrder order, Model15 unit) {
    this.order = order;
    display = PagerNumbers.isText(order, unit) ? DisplayKind.ALPHA : DisplayKind.NUMERIC;
  }

  static List<GolayOrder> suiting(List<PagerCode> all, Model15Make make) {
    Predicate<GolayCode> text =
        code -> make == Model15Make.MODEL15B && code.display() == DisplayKind.ALPHA;
    return PagerNumbers.ordersFor(
        all,
        GolayCode.class,
        text::test,
        codes -> {
          GolayOrder order = Model15Factory.eINSTANCE.createGolayOrder();
          if (text.test(codes.get(0))) {
            order.setDisplay(org.tonebench.model.address.Display.ALPHA);
          }
          return order;
        });
  }

  @Override
  public void writeDefaults() {
    PagerNumbers.writeDefaults(order);
  }

  @Override
  public String title() {
    return "Golay," + display.suffix();
  }

  @Override
  public String entry() {
    return "six address digits, then the function: 1 to 4 voice, 5 to 8 data, 9 or 0 tone; after PAGE, a data page's message. "
        + MessageRules.howToKey(
            display == DisplayKind.ALPHA, "A gives three bars, B the letter E and C the letter U");
  }

  @Override
  public int mostDigits() {
    return ADDRESS + 1;
  }

  @Override
  public boolean isDigital() {
    return true;
  }

  @Override
  public KeyedCall call(String number) {
    PagerNumbers.requireDigits(number);
    String address = number.substring(0, ADDRESS);
    int function = PagerNumbers.digit(number, ADDRESS);
    var code = new GolayCode(address, function, display);
    KeyedCall call = KeyedCall.to(code).voiced(code.isVoice());
    boolean text = display == DisplayKind.ALPHA;
    var tests =
        new MessageRules.TestMessages(
            new GolayCode(address, function, DisplayKind.ALPHA), SECOND_TEST, "");
    return code.carriesMessage()
        ? call.with(
            new MessageRules(
                text ? MessageRules.TERMINAL_LIMIT : NUMERIC_LIMIT,
                "*EU",
                text,
                Optional.of(tests)))
        : call;
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, GolayCode.class)
        .map(code -> code.digits() + code.functionDigit());
  }

  @Override
  public boolean showsRightOn(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, GolayCode.class)
        .filter(code -> code.display() == display || code.display() == DisplayKind.UNSPECIFIED)
        .isPresent();
  }
}
