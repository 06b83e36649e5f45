package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.tonebench.devices.Destination;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.PocsagOrder;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.display.Display;
import org.tonebench.signal.pocsag.PocsagCode;

/** POCSAG: seven address digits and a function. */
final class PocsagKeying implements Keying {
  private static final List<Integer> BAUDS = List.of(512, 1200);
  private static final String TEST_ADDRESS = "2018536";
  private static final int ADDRESS = 7;
  private static final int NUMERIC_LIMIT = 20;
  private static final String SECOND_TEST = "0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";
  private static final String END_OF_TEXT = "\004";
  private final PocsagOrder order;
  private final int baud;
  private final Display display;

  PocsagKeying(PocsagOrder order, Model15 unit) {
    this.order = order;
    baud = Objects.requireNonNullElse(order.getBaud(), PocsagCode.DEFAULT_BAUD);
    if (!BAUDS.contains(baud)) {
      throw new Refusal("the Model 15 sends POCSAG at 512 or 1200 baud, not " + baud);
    }
    boolean text = Numbers.isText(order, unit);
    if (order.isGerman() && !text) {
      throw new Refusal("the German set is for text: write 'alpha german'");
    }
    display = order.isGerman() ? Display.GERMAN : text ? Display.ALPHA : Display.NUMERIC;
  }

  static List<PocsagOrder> suiting(List<Code> all, Model15Make make) {
    List<Code> supplied =
        all.stream()
            .filter(code -> code instanceof PocsagCode pocsag && BAUDS.contains(pocsag.baud()))
            .toList();
    Function<PocsagCode, Display> sent =
        code ->
            make != Model15Make.MODEL15B || code.display() == Display.UNSPECIFIED
                ? Display.NUMERIC
                : code.display();
    return Numbers.ordersFor(
        supplied,
        PocsagCode.class,
        code -> List.of(code.baud(), sent.apply(code)),
        codes -> {
          PocsagOrder order = Model15Factory.eINSTANCE.createPocsagOrder();
          order.setBaud(codes.get(0).baud());
          if (sent.apply(codes.get(0)) != Display.NUMERIC) {
            order.setDisplay(org.tonebench.model.address.Display.ALPHA);
          }
          order.setGerman(sent.apply(codes.get(0)) == Display.GERMAN);
          return order;
        });
  }

  @Override
  public void spellOut() {
    order.setBaud(baud);
    Numbers.spellOut(order);
  }

  @Override
  public String text() {
    return "pocsag baud " + baud + display.suffix();
  }

  @Override
  public String title() {
    return "POCSAG at " + baud + " baud," + display.suffix();
  }

  @Override
  public String entry() {
    return "seven address digits, then the function, 1 to 4; after PAGE, the message. "
        + Messaging.howToKey(
            display != Display.NUMERIC,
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
  public Call call(String number) {
    Numbers.requireDigits(number);
    int function = Numbers.digit(number, ADDRESS);
    if (number.startsWith(TEST_ADDRESS) && (function == 1 || function == 2)) {
      return Call.unpublished("test sequence " + function + " for NEC D4 pagers");
    }
    int ric = Integer.parseInt(number.substring(0, ADDRESS));
    var tests =
        new Messaging.Tests(
            new PocsagCode(ric, OptionalInt.of(function), baud, Display.ALPHA),
            SECOND_TEST,
            END_OF_TEXT);
    boolean text = display != Display.NUMERIC;
    return Call.to(new PocsagCode(ric, OptionalInt.of(function), baud, display))
        .with(
            new Messaging(
                text ? Messaging.TERMINAL_LIMIT : NUMERIC_LIMIT, "[]U", text, Optional.of(tests)));
  }

  @Override
  public Optional<String> numberFor(Destination destination) {
    return Numbers.codeOf(destination, PocsagCode.class)
        .filter(code -> code.baud() == baud)
        .map(code -> code.digits() + code.functionSent(""));
  }

  @Override
  public boolean showsRightOn(Destination destination) {
    return Numbers.codeOf(destination, PocsagCode.class)
        .filter(code -> code.display() == display || code.display() == Display.UNSPECIFIED)
        .isPresent();
  }
}
