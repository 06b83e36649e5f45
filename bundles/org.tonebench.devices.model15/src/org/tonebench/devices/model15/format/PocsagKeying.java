package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PocsagOrder;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.pocsag.PocsagCode;

/** POCSAG: seven address digits and a function. */
final class PocsagKeying implements FormatKeying {
  private static final MemorySetting BAUD =
      Model15Memory.COMMON.setting(Literals.POCSAG_ORDER__BAUD);
  private static final String TEST_ADDRESS = "2018536";
  private static final int ADDRESS = 7;
  private static final int NUMERIC_LIMIT = 20;
  private static final String SECOND_TEST = "0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";
  private static final String END_OF_TEXT = "\004";
  private final PocsagOrder order;
  private final int baud;
  private final DisplayKind display;

  PocsagKeying(PocsagOrder order, Model15 unit) {
    this.order = order;
    baud = (Integer) Model15Memory.valueIn(order, BAUD);
    if (!Model15Memory.allows(BAUD, baud)) {
      throw new Refusal(
          "the Model 15 sends POCSAG at " + SettingValues.range(BAUD) + " baud, not " + baud);
    }
    boolean text = PagerNumbers.isText(order, unit);
    if (order.isGerman() && !text) {
      throw new Refusal("the German set is for text: write 'alpha german'");
    }
    display =
        order.isGerman() ? DisplayKind.GERMAN : text ? DisplayKind.ALPHA : DisplayKind.NUMERIC;
  }

  static List<PocsagOrder> suiting(List<PagerCode> all, Model15Make make) {
    List<PagerCode> supplied =
        all.stream()
            .filter(
                code ->
                    code instanceof PocsagCode pocsag && Model15Memory.allows(BAUD, pocsag.baud()))
            .toList();
    Function<PocsagCode, DisplayKind> sent =
        code ->
            make != Model15Make.MODEL15B || code.display() == DisplayKind.UNSPECIFIED
                ? DisplayKind.NUMERIC
                : code.display();
    return PagerNumbers.ordersFor(
        supplied,
        PocsagCode.class,
        code -> List.of(code.baud(), sent.apply(code)),
        codes -> {
          PocsagOrder order = Model15Factory.eINSTANCE.createPocsagOrder();
          order.setBaud(codes.get(0).baud());
          if (sent.apply(codes.get(0)) != DisplayKind.NUMERIC) {
            order.setDisplay(org.tonebench.model.address.Display.ALPHA);
          }
          order.setGerman(sent.apply(codes.get(0)) == DisplayKind.GERMAN);
          return order;
        });
  }

  @Override
  public void writeDefaults() {
    order.setBaud(baud);
    PagerNumbers.writeDefaults(order);
  }

  @Override
  public String title() {
    return "POCSAG at " + baud + " baud," + display.suffix();
  }

  @Override
  public String entry() {
    return "seven address digits, then the function, 1 to 4; after PAGE, the message. "
        + MessageRules.howToKey(
            display != DisplayKind.NUMERIC,
            "A gives a left bracket, B a right bracket and C the letter U");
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
    int function = PagerNumbers.digit(number, ADDRESS);
    if (number.startsWith(TEST_ADDRESS) && (function == 1 || function == 2)) {
      return KeyedCall.unpublished("test sequence " + function + " for NEC D4 pagers");
    }
    int ric = Integer.parseInt(number.substring(0, ADDRESS));
    var tests =
        new MessageRules.TestMessages(
            new PocsagCode(ric, OptionalInt.of(function), baud, DisplayKind.ALPHA),
            SECOND_TEST,
            END_OF_TEXT);
    boolean text = display != DisplayKind.NUMERIC;
    return KeyedCall.to(new PocsagCode(ric, OptionalInt.of(function), baud, display))
        .with(
            new MessageRules(
                text ? MessageRules.TERMINAL_LIMIT : NUMERIC_LIMIT,
                "[]U",
                text,
                Optional.of(tests)));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, PocsagCode.class)
        .filter(code -> code.baud() == baud)
        .map(code -> code.digits() + code.functionSent(""));
  }

  @Override
  public boolean showsRightOn(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, PocsagCode.class)
        .filter(code -> code.display() == display || code.display() == DisplayKind.UNSPECIFIED)
        .isPresent();
  }
}
