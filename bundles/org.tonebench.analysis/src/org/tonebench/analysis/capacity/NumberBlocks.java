package org.tonebench.analysis.capacity;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeSpace;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.CodeResolver;

/**
 * The blocks of a hundred numbers in which a format has pagers on one channel. Encoders fix the
 * leading digits and have the last two keyed.
 *
 * @param blocks each block's number, which is its capcodes' without the last two digits; in order
 */
public record NumberBlocks(CodeChart chart, List<Integer> blocks) {
  private static final Pattern NUMBER = Pattern.compile("\\d{3,7}");

  /**
   * One entry for each format that numbers its pagers, and for each tone series of such a format.
   */
  public static List<NumberBlocks> inUse(ResolvedSystem resolved) {
    Map<List<Object>, CodeChart> charts = new LinkedHashMap<>();
    Map<CodeChart, Set<Integer>> blocks = new HashMap<>();
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        String digits = address.code().digits();
        if (address.source() instanceof Address written
            && isNumbered(written)
            && NUMBER.matcher(digits).matches()
            && address.text().contains(digits)) {
          String name =
              address
                  .text()
                  .substring(0, address.text().lastIndexOf(digits))
                  .replace("\"", "")
                  .strip();
          CodeChart chart =
              charts.computeIfAbsent(
                  List.of(name, digits.length(), address.channel()),
                  key -> new CodeChart(name, address.channel(), written));
          blocks
              .computeIfAbsent(chart, key -> new TreeSet<>())
              .add(Integer.parseInt(digits) / CodeSpace.HUNDRED);
        }
      }
    }
    return charts.values().stream()
        .map(chart -> new NumberBlocks(chart, List.copyOf(blocks.getOrDefault(chart, Set.of()))))
        .toList();
  }

  /** The lowest blocks only. */
  public NumberBlocks limit(int most) {
    return new NumberBlocks(chart, blocks.stream().limit(most).toList());
  }

  private static boolean isNumbered(Address address) {
    return address.getCapcode() != null
        && CodeResolver.formatOf(address).fixedChartDigits().isEmpty();
  }
}
