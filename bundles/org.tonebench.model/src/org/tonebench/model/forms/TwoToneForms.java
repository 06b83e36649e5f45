package org.tonebench.model.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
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
import org.tonebench.model.chart.BuiltIn;
import org.tonebench.model.chart.Charts;
import org.tonebench.model.chart.TonePair;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.Timing;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.twotone.LongToneCode;

/** Two-tone and long-tone addresses. */
final class TwoToneForms {
  static final List<AddressForm<?>> ALL =
      List.of(
          new AddressForm<>(PlanAddress.class, TwoToneForms::inPlan),
          new AddressForm<>(ToneGroupAddress.class, TwoToneForms::inGroups),
          new AddressForm<>(TonePairAddress.class, TwoToneForms::byTones),
          new AddressForm<>(LongToneAddress.class, TwoToneForms::longTone));

  private static final Timing DEFAULT_TIMING = Charts.valueOf(BuiltIn.defaultTiming());

  private TwoToneForms() {}

  private static Resolution inPlan(PlanAddress address) {
    CodePlan plan = address.getPlan();
    if (!isUsable(plan)) {
      return new Resolution.Pending();
    }
    String capcode = address.getCapcode().toUpperCase(Locale.ROOT);
    return paired(address, TonePair.of(plan, capcode), Syntax.name(plan) + " " + capcode);
  }

  private static Resolution inGroups(ToneGroupAddress address) {
    ToneGroup first = address.getFirstGroup();
    ToneGroup second = address.getSecondGroup();
    if (!Charts.isComplete(first) || !Charts.isComplete(second)) {
      return new Resolution.Pending();
    }
    String digits =
        twoDigits(address, "a code from two tone groups has two digits, one for each tone");
    return paired(
        address,
        TonePair.of(first, second, digits.charAt(0) - '0', digits.charAt(1) - '0'),
        Syntax.name(first) + " " + Syntax.name(second) + " " + digits);
  }

  private static Resolution byTones(TonePairAddress address) {
    return paired(
        address,
        new TonePair(address.getFirst(), address.getSecond(), Optional.empty()),
        address.getFirst() + " " + address.getSecond());
  }

  private static Resolution longTone(LongToneAddress address) {
    CodePlan plan = address.getPlan();
    if (plan == null) {
      return timed(
          address,
          timing -> new LongToneCode(address.getTone(), timing),
          "long-tone " + address.getTone(),
          "");
    }
    if (!isUsable(plan)) {
      return new Resolution.Pending();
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
        "long-tone " + Syntax.name(plan) + " " + digits,
        "");
  }

  private static Resolution paired(TwoToneAddress address, TonePair charted, String tones) {
    Diagonal placement = address.getDiagonal();
    Frequency own = address.getDiagonalTone();
    TonePair pair = own == null ? charted : charted.withDiagonal(own);
    String diagonal =
        placement == Diagonal.NONE
            ? ""
            : " diagonal " + placement.getLiteral() + (own == null ? "" : " " + own);
    return timed(address, timing -> pair.code(timing, placement), "two-tone " + tones, diagonal);
  }

  private static Resolution timed(
      TimedAddress address, Function<Timing, Code> code, String before, String after) {
    ToneTiming timing = address.getTiming();
    if (timing == null) {
      return new Resolution.Resolved(code.apply(DEFAULT_TIMING), before + after);
    }
    return Charts.isComplete(timing)
        ? new Resolution.Resolved(
            code.apply(Charts.valueOf(timing)), before + " timing " + Syntax.name(timing) + after)
        : new Resolution.Pending();
  }

  private static boolean isUsable(CodePlan plan) {
    return !plan.eIsProxy() && Charts.isComplete(plan);
  }

  private static String twoDigits(Address address, String rule) {
    if (address.getCapcode().length() != 2 || !Decimals.areDigits(address.getCapcode())) {
      throw new Refusal(rule + "; " + address.getCapcode() + " does not");
    }
    return address.getCapcode();
  }
}
