package org.tonebench.devices.model32.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tonebench.devices.Destination;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;

/**
 * How a block sends a destination's code.
 *
 * @param function the digit that the caller keys, or nothing
 */
public record Route(int ending, String function, Sending sending, Fit fit) {
  /** How well a page serves, from worst to best. */
  public enum Fit {
    /** It has the code's tones or digits, but the pager sleeps. */
    ALIKE,
    /** The pager alerts, but gets another kind of page than it is made for. */
    ALERTS,
    SUITS,
    /** It is the very page that the pager's address describes. */
    EXACT
  }

  /** The best that a block can do for a destination with these ways, among the endings allowed. */
  public static Optional<Route> best(
      CodeFormat block, Destination destination, List<Way> ways, IntPredicate allowed) {
    BlockRules rules = BlockRules.of(block);
    List<String> functions = rules.callerFunctions(block);
    return ways.stream()
        .filter(
            way ->
                way.block().area() == block.area()
                    && rules.identity().stream()
                        .allMatch(setting -> block.get(setting).equals(way.block().get(setting))))
        .map(Way::ending)
        .distinct()
        .filter(allowed::test)
        .flatMap(
            ending ->
                (functions.isEmpty() ? List.of("") : functions)
                    .stream()
                        .flatMap(function -> of(block, ending, function, destination).stream()))
        .max(Comparator.comparing(Route::fit));
  }

  private static Optional<Route> of(
      CodeFormat block, int ending, String function, Destination destination) {
    BlockRules rules = BlockRules.of(block);
    Sending sending;
    try {
      sending = rules.send(block, ending, function);
    } catch (Refusal noSuchCapcode) {
      return Optional.empty();
    }
    Code wanted = destination.code();
    if (!rules.isAlike(sending.code(), wanted)) {
      return Optional.empty();
    }
    Fit fit = Fit.ALIKE;
    if (destination.isReachedBy(Page.to(sending.code()))) {
      fit =
          !rules.suits(sending, wanted)
              ? Fit.ALERTS
              : sending.code().sendsSameAs(wanted) ? Fit.EXACT : Fit.SUITS;
    }
    return Optional.of(new Route(ending, function, sending, fit));
  }
}
