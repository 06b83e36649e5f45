package org.tonebench.model.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * The two tones that a capcode picks from the charts.
 *
 * @param diagonal what may stand in for one of them when they are equal
 * @param isEqual whether they are one tone of one group, which makes a group call. Two groups that
 *     share a frequency send it twice, as an ordinary page.
 */
public record TonePair(
    Frequency first, Frequency second, Optional<Frequency> diagonal, boolean isEqual) {
  private static final Pattern CAPCODE = Pattern.compile("\\w\\d\\d");

  /** Tones that come from no group. */
  public TonePair(Frequency first, Frequency second, Optional<Frequency> diagonal) {
    this(first, second, diagonal, first.equals(second));
  }

  /** The tones for a capcode's last two digits. */
  public static TonePair of(ToneGroup first, ToneGroup second, int tens, int ones) {
    return new TonePair(
        first.getTones().get(tens),
        second.getTones().get(ones),
        Optional.ofNullable(first.getDiagonal()),
        tens == ones && first.getTones().equals(second.getTones()));
  }

  /** Empty where the block has a fixed first tone and the digits differ. */
  public static Optional<TonePair> of(PlanBlock block, int tens, int ones) {
    if (block.getFixedFirst() == null) {
      return Optional.of(of(block.getFirst(), block.getSecond(), tens, ones));
    }
    return tens == ones
        ? Optional.of(
            new TonePair(
                block.getFixedFirst(), block.getSecond().getTones().get(ones), Optional.empty()))
        : Optional.empty();
  }

  /**
   * The tones of a capcode in a plan.
   *
   * @throws Refusal if the plan has no such code
   */
  public static TonePair of(CodePlan plan, String capcode) {
    if (!CAPCODE.matcher(capcode).matches()) {
      throw new Refusal(
          "a capcode in plan " + plan.getName() + " has three digits; " + capcode + " does not");
    }
    PlanBlock block = block(plan, capcode.substring(0, 1));
    return of(block, capcode.charAt(1) - '0', capcode.charAt(2) - '0')
        .orElseThrow(
            () ->
                new Refusal(
                    "in plan "
                        + plan.getName()
                        + " the last two digits are equal, as in "
                        + capcode.substring(0, 2)
                        + capcode.charAt(1)));
  }

  /**
   * The block whose capcodes start with {@code digit}.
   *
   * @throws Refusal naming the blocks that the plan has
   */
  public static PlanBlock block(CodePlan plan, String digit) {
    for (PlanBlock block : plan.getBlocks()) {
      if (digit.equalsIgnoreCase(block.getDigit())) {
        return block;
      }
    }
    throw new Refusal(
        "plan " + plan.getName() + " has no " + digit + "xx block; it has " + blocksOf(plan));
  }

  /**
   * What goes on the air: equal tones are one long tone, unless a diagonal replaces one.
   *
   * @throws Refusal if a diagonal is needed and there is none
   */
  public PagerCode code(TwoToneTiming timing, Diagonal placement) {
    if (!isEqual()) {
      return new TwoToneCode(first, second, timing);
    }
    if (placement == Diagonal.NONE) {
      return new LongToneCode(first, timing);
    }
    Frequency other =
        diagonal.orElseThrow(
            () ->
                new Refusal(
                    "these tones have no standard diagonal; give the tone, as in 'diagonal "
                        + placement.getLiteral()
                        + " 979.9 Hz'"));
    return placement == Diagonal.FIRST
        ? new TwoToneCode(other, second, timing)
        : new TwoToneCode(first, other, timing);
  }

  public TonePair withDiagonal(Frequency tone) {
    return new TonePair(first, second, Optional.of(tone), isEqual);
  }

  private static String blocksOf(CodePlan plan) {
    List<String> runs = new ArrayList<>();
    String digits =
        plan.getBlocks().stream().map(PlanBlock::getDigit).sorted().collect(Collectors.joining());
    for (int from = 0; from < digits.length(); ) {
      int to = from;
      while (to + 1 < digits.length() && digits.charAt(to + 1) == digits.charAt(to) + 1) {
        to++;
      }
      runs.add(digits.charAt(from) + "xx" + (to > from ? " to " + digits.charAt(to) + "xx" : ""));
      from = to + 1;
    }
    return runs.isEmpty() ? "none" : EnglishText.and(runs);
  }
}
