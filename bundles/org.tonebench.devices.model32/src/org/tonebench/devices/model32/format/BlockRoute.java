package org.tonebench.devices.model32.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.signal.air.Page;

/**
 * How a block sends the code of one address.
 *
 * @param ending the last two digits of the pager code
 * @param function the digit that the caller keys, or nothing
 */
public record BlockRoute(
    int ending, String function, CodeAction sending, BlockRules rules, PagedAddress destination) {
  /** How well a page serves, from worst to best. */
  public enum RouteQuality {
    /** It has the code's tones or digits, but the pager sleeps. */
    ALIKE,
    /** The pager alerts, but gets another kind of page than it is made for. */
    ALERTS,
    SUITS,
    /** It is the very page that the pager's address describes. */
    EXACT
  }

  /** The block's best page for an address, by one of these options and with an allowed ending. */
  public static Optional<BlockRoute> best(
      CodeFormat block, PagedAddress destination, List<SendingOption> ways, IntPredicate allowed) {
    BlockRules rules = BlockRules.of(block);
    List<String> functions = rules.callerFunctions(block);
    return ways.stream()
        .filter(
            way ->
                way.block().area() == block.area()
                    && rules.identity().stream()
                        .allMatch(setting -> block.get(setting).equals(way.block().get(setting))))
        .map(SendingOption::ending)
        .distinct()
        .filter(allowed::test)
        .flatMap(
            ending ->
                (functions.isEmpty() ? List.of("") : functions)
                    .stream()
                        .flatMap(function -> of(block, ending, function, destination).stream()))
        .max(Comparator.comparing(BlockRoute::fit));
  }

  private static Optional<BlockRoute> of(
      CodeFormat block, int ending, String function, PagedAddress destination) {
    BlockRules rules = BlockRules.of(block);
    if (!rules.hasTonesFor(block, ending)) {
      return Optional.empty();
    }
    CodeAction sending = rules.send(block, ending, function);
    return Optional.of(new BlockRoute(ending, function, sending, rules, destination))
        .filter(route -> rules.isAlike(sending.code(), destination.code()));
  }

  /** This simulates the pager, so it is asked only where there is a choice. */
  public RouteQuality fit() {
    if (!destination.isReachedBy(Page.to(sending.code()))) {
      return RouteQuality.ALIKE;
    }
    if (!rules.suits(sending, destination.code())) {
      return RouteQuality.ALERTS;
    }
    return sending.code().sendsSameAs(destination.code()) ? RouteQuality.EXACT : RouteQuality.SUITS;
  }
}
