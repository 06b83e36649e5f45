package org.tonebench.analysis.capacity;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.base.Decimals;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.system.Channel;

/**
 * The blocks of a hundred numbers in which a format has pagers on one channel. Encoders fix the
 * leading digits and have the last two keyed.
 *
 * @param blocks each block's number, which is its capcodes' without the last two digits; in order
 */
public record NumberBlocks(CodeChart chart, List<Integer> blocks) {
  private static final int FEWEST_DIGITS = 3;
  private static final int MOST_DIGITS = 7;

  private record ChartName(String name, int digits, Optional<Channel> channel) {}

  /** A chart's blocks, and what its first address has before its digits. */
  private record ChartBlocks(CodeChart chart, String before, int digits, BitSet blocks) {
    /** Whether an address is written as the first one is, which saves working out its chart. */
    boolean has(PagedAddress address, String number) {
      return number.length() == digits
          && address.text().startsWith(before)
          && address.text().lastIndexOf(number) == before.length()
          && address.channel().equals(chart.channel());
    }
  }

  /**
   * One entry for each format that numbers its pagers, and for each tone series of such a format.
   */
  public static List<NumberBlocks> inUse(ResolvedSystem resolved) {
    Map<ChartName, ChartBlocks> charts = new LinkedHashMap<>();
    ChartBlocks last = null;
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        String digits = address.code().digits();
        if (isNumber(digits)
            && address.source() instanceof Address written
            && written.getCapcode() != null) {
          if (last == null || !last.has(address, digits)) {
            last = chartOf(address, written, charts);
          }
          if (last != null) {
            last.blocks().set(Integer.parseInt(digits) / CodeSpace.HUNDRED);
          }
        }
      }
    }
    return charts.values().stream()
        .map(used -> new NumberBlocks(used.chart(), used.blocks().stream().boxed().toList()))
        .toList();
  }

  /** The lowest blocks only. */
  public NumberBlocks limit(int most) {
    return new NumberBlocks(chart, blocks.stream().limit(most).toList());
  }

  private static boolean isNumber(String digits) {
    return digits.length() >= FEWEST_DIGITS
        && digits.length() <= MOST_DIGITS
        && Decimals.isDigits(digits);
  }

  /** The chart of an address, which is added if it is new; null where its format has no numbers. */
  private static @Nullable ChartBlocks chartOf(
      PagedAddress address, Address written, Map<ChartName, ChartBlocks> charts) {
    String digits = address.code().digits();
    int start = address.text().lastIndexOf(digits);
    if (start < 0 || CodeResolver.formatOf(written).fixedChartDigits().isPresent()) {
      return null;
    }
    String before = address.text().substring(0, start);
    String name = before.replace("\"", "").strip();
    return charts.computeIfAbsent(
        new ChartName(name, digits.length(), address.channel()),
        key ->
            new ChartBlocks(
                new CodeChart(name, address.channel(), written),
                before,
                digits.length(),
                new BitSet()));
  }
}
