package org.tonebench.ui.views.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.Capacity;
import org.tonebench.analysis.capacity.Chart;
import org.tonebench.analysis.capacity.Hundreds;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;

/**
 * Blocks of codes that are shown together: a plan, or some hundreds of a numbered format.
 *
 * @param blocks works their states out
 */
record Book(String title, Optional<Channel> channel, Function<Capacity, List<BlockUse>> blocks) {
  private static final int BLOCKS_A_BOOK = 15;
  private static final int MOST_BOOKS = 100;

  /** Those in use, then the catalog's other plans. */
  static List<Book> all(Network network) {
    List<Channel> channels = network.system().all(PagingSystem::getChannels);
    boolean named = channels.size() > 1;
    List<Book> books = new ArrayList<>();
    Chart.inUse(network).forEach(chart -> books.add(of(chart, named)));
    Hundreds.inUse(network).forEach(hundreds -> books.addAll(of(hundreds, named)));
    for (Optional<Channel> channel :
        channels.isEmpty()
            ? List.of(Optional.<Channel>empty())
            : channels.stream().map(Optional::of).toList()) {
      network
          .system()
          .charts()
          .plans()
          .forEach(plan -> books.add(of(Chart.of(plan, channel), named)));
    }
    Set<String> titles = new HashSet<>();
    books.removeIf(book -> !titles.add(book.title));
    return books;
  }

  private static Book of(Chart chart, boolean named) {
    return new Book(
        chart.name() + on(chart, named), chart.channel(), capacity -> capacity.blocks(chart));
  }

  private static List<Book> of(Hundreds hundreds, boolean named) {
    Chart chart = hundreds.chart();
    List<Integer> all = hundreds.limit(MOST_BOOKS * BLOCKS_A_BOOK).blocks();
    List<Book> books = new ArrayList<>();
    for (int first = 0; first < all.size(); first += BLOCKS_A_BOOK) {
      var part =
          new Hundreds(chart, all.subList(first, Math.min(all.size(), first + BLOCKS_A_BOOK)));
      String from = all.size() > BLOCKS_A_BOOK ? " from " + all.get(first) + "xx" : "";
      books.add(
          new Book(
              chart.name() + from + on(chart, named),
              chart.channel(),
              capacity -> capacity.blocks(part)));
    }
    return books;
  }

  private static String on(Chart chart, boolean named) {
    return chart.channel().filter(any -> named).map(known -> " on " + known.getName()).orElse("");
  }
}
