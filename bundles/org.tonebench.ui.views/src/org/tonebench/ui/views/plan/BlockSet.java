package org.tonebench.ui.views.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.CodeChart;
import org.tonebench.analysis.capacity.NumberBlocks;
import org.tonebench.analysis.capacity.PlanCapacity;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;

/**
 * Blocks of 100 codes that are shown together: a plan, or a range of a numbered format.
 *
 * @param blocks computes the state of each code
 */
record BlockSet(
    String title, Optional<Channel> channel, Function<PlanCapacity, List<BlockUse>> blocks) {
  private static final int BLOCKS_A_SET = 15;
  private static final int MOST_SETS = 100;

  /** Those in use, then the catalog's other plans. */
  static List<BlockSet> all(ResolvedSystem resolved) {
    List<Channel> channels = resolved.system().all(PagingSystem::getChannels);
    boolean named = channels.size() > 1;
    List<BlockSet> blockSets = new ArrayList<>();
    CodeChart.inUse(resolved).forEach(chart -> blockSets.add(of(chart, named)));
    NumberBlocks.inUse(resolved).forEach(hundreds -> blockSets.addAll(of(hundreds, named)));
    for (Optional<Channel> channel :
        channels.isEmpty()
            ? List.of(Optional.<Channel>empty())
            : channels.stream().map(Optional::of).toList()) {
      resolved
          .system()
          .charts()
          .plans()
          .forEach(plan -> blockSets.add(of(CodeChart.of(plan, channel), named)));
    }
    Set<String> titles = new HashSet<>();
    blockSets.removeIf(blockSet -> !titles.add(blockSet.title));
    return blockSets;
  }

  private static BlockSet of(CodeChart chart, boolean named) {
    return new BlockSet(
        chart.name() + on(chart, named), chart.channel(), capacity -> capacity.blocks(chart));
  }

  private static List<BlockSet> of(NumberBlocks hundreds, boolean named) {
    CodeChart chart = hundreds.chart();
    List<Integer> all = hundreds.limit(MOST_SETS * BLOCKS_A_SET).blocks();
    List<BlockSet> blockSets = new ArrayList<>();
    for (int first = 0; first < all.size(); first += BLOCKS_A_SET) {
      var part =
          new NumberBlocks(chart, all.subList(first, Math.min(all.size(), first + BLOCKS_A_SET)));
      String from = all.size() > BLOCKS_A_SET ? " from " + all.get(first) + "xx" : "";
      blockSets.add(
          new BlockSet(
              chart.name() + from + on(chart, named),
              chart.channel(),
              capacity -> capacity.blocks(part)));
    }
    return blockSets;
  }

  private static String on(CodeChart chart, boolean named) {
    return chart.channel().filter(any -> named).map(known -> " on " + known.getName()).orElse("");
  }
}
