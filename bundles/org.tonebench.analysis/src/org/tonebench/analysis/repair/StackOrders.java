package org.tonebench.analysis.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Stack;
import org.tonebench.model.text.SourceSyntax;

/**
 * Every other order of a short stack. {@code check} offers only an order that leaves no warning
 * either, and a repair must know that none clears the error before it blames a code.
 */
final class StackOrders {
  static final int LONGEST_EXHAUSTED = 4;

  private StackOrders() {}

  static Stream<SuggestedFix> of(Stack stack) {
    List<String> names =
        stack.getEntries().stream().map(entry -> entry.getCallee().getName()).toList();
    if (names.size() > LONGEST_EXHAUSTED || names.stream().anyMatch(Objects::isNull)) {
      return Stream.empty();
    }
    return orders(names)
        .distinct()
        .filter(order -> !order.equals(names))
        .map(
            order ->
                new SuggestedFix(
                    "Send in the order " + String.join(", ", order),
                    IntStream.range(0, order.size())
                        .<TextEdit>mapToObj(
                            at ->
                                new TextEdit.Replace(
                                    ModelPlace.of(stack.getEntries().get(at)),
                                    SourceSyntax.name(order.get(at))))
                        .toList()));
  }

  private static Stream<List<String>> orders(List<String> names) {
    if (names.size() <= 1) {
      return Stream.of(names);
    }
    return IntStream.range(0, names.size())
        .boxed()
        .flatMap(
            at -> {
              List<String> rest = new ArrayList<>(names);
              String first = rest.remove((int) at);
              return orders(rest)
                  .map(order -> Stream.concat(Stream.of(first), order.stream()).toList());
            });
  }
}
