package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.model15.FiveToneAddressing;
import org.tonebench.model.model15.FiveToneOrder;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.fivetone.FiveToneCode;
import org.tonebench.signal.fivetone.FiveToneSeries;

/** Five-tone, and six-tone with its preamble digit, in the three addressing modes. */
final class FiveToneKeying implements FormatKeying {
  private static final MemorySetting SERIES =
      Model15Memory.COMMON.setting(Literals.FIVE_TONE_ORDER__SERIES);
  private static final List<FiveToneSeries> SUPPLIED =
      SettingValues.all(SERIES).stream().map(name -> FiveToneSeries.named((String) name)).toList();
  private static final int ADDRESS = 5;
  private final FiveToneOrder order;
  private final FiveToneSeries series;

  FiveToneKeying(FiveToneOrder order) {
    this.order = order;
    series = FiveToneSeries.named((String) Model15Memory.valueIn(order, SERIES));
    if (!SUPPLIED.contains(series)) {
      throw new Refusal("the Model 15 has the 5/6-tone series EIA, CCIR and ZVEI, not " + series);
    }
    if (strapped().length() > 1) {
      throw new Refusal("a preamble is one digit, not " + strapped());
    }
  }

  static List<FiveToneOrder> suiting(List<PagerCode> all) {
    List<PagerCode> supplied =
        all.stream()
            .filter(code -> code instanceof FiveToneCode five && SUPPLIED.contains(five.series()))
            .toList();
    return PagerNumbers.ordersFor(
        supplied,
        FiveToneCode.class,
        FiveToneCode::series,
        codes -> {
          FiveToneOrder order = Model15Factory.eINSTANCE.createFiveToneOrder();
          order.setSeries(codes.get(0).series().name());
          order.setPreamble(codes.stream().anyMatch(code -> code.preamble().isPresent()));
          if (codes.stream().anyMatch(FiveToneCode::secondAddress)) {
            boolean even = codes.stream().allMatch(code -> code.digits().matches("\\d*[02468]"));
            order.setAddressing(even ? FiveToneAddressing.DUAL : FiveToneAddressing.EXTRA_DIGIT);
          }
          return order;
        });
  }

  @Override
  public void writeDefaults() {
    order.setSeries(series.name());
    order.setAddressing(order.getAddressing());
  }

  @Override
  public String title() {
    return (order.isPreamble() ? "six" : "five")
        + "-tone "
        + series
        + ", "
        + order.getAddressing().getLiteral()
        + " addressing";
  }

  @Override
  public String entry() {
    return (order.isPreamble() ? "the preamble digit (* for none), then " : "")
        + "five address digits"
        + switch (order.getAddressing()) {
          case SINGLE -> "";
          case DUAL -> "; the odd number above a pager's calls its second address";
          case EXTRA_DIGIT -> ", then 1 or 2 for the first or second address";
        };
  }

  @Override
  public int mostDigits() {
    return start() + ADDRESS + (order.getAddressing() == FiveToneAddressing.EXTRA_DIGIT ? 1 : 0);
  }

  @Override
  public int strappable() {
    return Math.min(start() + ADDRESS, mostDigits() - 1);
  }

  @Override
  public String strapped() {
    return order.getPreambleDigit() == null ? "" : order.getPreambleDigit().toString();
  }

  @Override
  public KeyedCall call(String number) {
    boolean preamble = order.isPreamble() && !number.startsWith("*");
    PagerNumbers.requireDigits(preamble ? number : number.substring(start()));
    int address = Integer.parseInt(number.substring(start(), start() + ADDRESS));
    int last = PagerNumbers.digit(number, number.length() - 1);
    boolean dual = order.getAddressing() == FiveToneAddressing.DUAL && last % 2 == 1;
    boolean extra = order.getAddressing() == FiveToneAddressing.EXTRA_DIGIT;
    if (extra && last != 1 && last != 2) {
      throw new Refusal("the last digit is 1 or 2, for the first or second address, not " + last);
    }
    return KeyedCall.to(
        new FiveToneCode(
            series,
            Decimals.padded(dual ? address - 1 : address, ADDRESS),
            preamble ? OptionalInt.of(PagerNumbers.digit(number, 0)) : OptionalInt.empty(),
            dual || extra && last == 2));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, FiveToneCode.class)
        .filter(code -> code.series() == series && code.digits().matches("\\d{5}"))
        .filter(code -> order.isPreamble() || code.preamble().isEmpty())
        .filter(code -> preamble(code).matches("[\\d*]?"))
        .flatMap(code -> address(code).map(address -> preamble(code) + address));
  }

  private Optional<String> address(FiveToneCode code) {
    int address = Integer.parseInt(code.digits());
    return switch (order.getAddressing()) {
      case SINGLE -> Optional.of(code.digits()).filter(digits -> !code.secondAddress());
      case DUAL ->
          Optional.of(Decimals.padded(address + (code.secondAddress() ? 1 : 0), ADDRESS))
              .filter(digits -> address % 2 == 0);
      case EXTRA_DIGIT -> Optional.of(code.digits() + (code.secondAddress() ? "2" : "1"));
    };
  }

  /** A pager that needs no preamble ignores one that is strapped. */
  private String preamble(FiveToneCode code) {
    if (!order.isPreamble()) {
      return "";
    }
    String fixed = strapped() + Objects.requireNonNullElse(order.getStrap(), "") + "*";
    return code.preamble().isPresent()
        ? String.valueOf(code.preamble().getAsInt())
        : fixed.substring(0, 1);
  }

  private int start() {
    return order.isPreamble() ? 1 : 0;
  }
}
