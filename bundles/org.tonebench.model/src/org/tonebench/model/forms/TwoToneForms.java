package org.tonebench.model.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.address.LongToneAddress;
import org.tonebench.model.address.PlanAddress;
import org.tonebench.model.address.TimedAddress;
import org.tonebench.model.address.ToneGroupAddress;
import org.tonebench.model.address.TonePairAddress;
import org.tonebench.model.address.TwoToneAddress;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/** Two-tone and long-tone addresses. */
final class TwoToneForms {
  static final List<AddressForm<?>> ALL =
      List.of(
          new AddressForm<>(TwoToneCode.FORMAT, PlanAddress.class, TwoToneForms::inPlan),
          new AddressForm<>(TwoToneCode.FORMAT, ToneGroupAddress.class, TwoToneForms::inGroups),
          new AddressForm<>(TwoToneCode.FORMAT, TonePairAddress.class, TwoToneForms::byTones),
          new AddressForm<>(LongToneCode.FORMAT, LongToneAddress.class, TwoToneForms::longTone));

  private static final TwoToneTiming DEFAULT_TIMING =
      ToneCharts.valueOf(BuiltInCatalog.defaultTiming());

  private TwoToneForms() {}

  private static AddressResolution inPlan(PlanAddress address) {
    CodePlan plan = address.getPlan();
    if (!isUsable(plan)) {
      return new AddressResolution.Pending();
    }
    String capcode = address.getCapcode().toUpperCase(Locale.ROOT);
    return paired(address, TonePair.of(plan, capcode), SourceSyntax.name(plan) + " " + capcode);
  }

  private static AddressResolution inGroups(ToneGroupAddress address) {
    ToneGroup first = address.getFirstGroup();
    ToneGroup second = address.getSecondGroup();
    if (!ToneCharts.isComplete(first) || !ToneCharts.isComplete(second)) {
      return new AddressResolution.Pending();
    }
    String digits =
        twoDigits(address, "a code from two tone groups has two digits, one for each tone");
    return paired(
        address,
        TonePair.of(first, second, digits.charAt(0) - '0', digits.charAt(1) - '0'),
        SourceSyntax.name(first) + " " + SourceSyntax.name(second) + " " + digits);
  }

  private static AddressResolution byTones(TonePairAddress address) {
    return paired(
        address,
        new TonePair(address.getFirst(), address.getSecond(), Optional.empty()),
        address.getFirst() + " " + address.getSecond());
  }

  private static AddressResolution longTone(LongToneAddress address) {
    CodePlan plan = address.getPlan();
    if (plan == null) {
      return timed(
          address,
          timing -> new LongToneCode(address.getTone(), timing),
          "long-tone " + address.getTone(),
          "");
    }
    if (!isUsable(plan)) {
      return new AddressResolution.Pending();
    }
    String digits =
        twoDigits(
            address, "a group call has two digits, the block and the number of its second tone");
    Frequency tone =
        TonePair.block(plan, digits.substring(0, 1))
            .getSecond()
            .getTones()
            .get(digits.charAt(1) - '0');
    return timed(
        address,
        timing -> new LongToneCode(tone, timing),
        "long-tone " + SourceSyntax.name(plan) + " " + digits,
        "");
  }

  private static AddressResolution paired(TwoToneAddress address, TonePair charted, String tones) {
    Diagonal placement = address.getDiagonal();
    Frequency own = address.getDiagonalTone();
    TonePair pair = own == null ? charted : charted.withDiagonal(own);
    String diagonal =
        placement == Diagonal.NONE
            ? ""
            : " diagonal " + placement.getLiteral() + (own == null ? "" : " " + own);
    return timed(address, timing -> pair.code(timing, placement), "two-tone " + tones, diagonal);
  }

  private static AddressResolution timed(
      TimedAddress address, Function<TwoToneTiming, PagerCode> code, String before, String after) {
    ToneTiming timing = address.getTiming();
    if (timing == null) {
      return new AddressResolution.Resolved(code.apply(DEFAULT_TIMING), before + after);
    }
    return ToneCharts.isComplete(timing)
        ? new AddressResolution.Resolved(
            code.apply(ToneCharts.valueOf(timing)),
            before + " timing " + SourceSyntax.name(timing) + after)
        : new AddressResolution.Pending();
  }

  private static boolean isUsable(CodePlan plan) {
    return !plan.eIsProxy() && ToneCharts.isComplete(plan);
  }

  private static String twoDigits(Address address, String rule) {
    if (address.getCapcode().length() != 2 || !Decimals.areDigits(address.getCapcode())) {
      throw new Refusal(rule + "; " + address.getCapcode() + " does not");
    }
    return address.getCapcode();
  }
}
