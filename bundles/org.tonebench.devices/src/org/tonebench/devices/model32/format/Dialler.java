package org.tonebench.devices.model32.format;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Dialling;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Memory;
import org.tonebench.devices.model32.memory.Setting;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Page;

/** Which keys reach which code, on a terminal whose memory no longer changes. */
public final class Dialler {
  private final Memory memory;
  private final int directCodes;
  private final List<Optional<CodeFormat>> blocks;

  /** For each code that can be sent, the code to dial: its own where that works. */
  private final Map<Integer, Integer> dialled = new HashMap<>();

  /** A route with the code that a caller dials for it. */
  public record Call(int code, Route route) {}

  public Dialler(Memory memory) {
    this(memory, memory.capacity());
  }

  /** Codes below {@code directCodes} are preferred, since only they have a telephone number. */
  public Dialler(Memory memory, int directCodes) {
    this.memory = memory;
    this.directCodes = directCodes;
    blocks = IntStream.range(0, memory.blocks()).mapToObj(memory::format).toList();
    for (int code = 0; code < memory.capacity(); code++) {
      int sent = memory.sentFor(code);
      if (whyBarred(code).isEmpty()
          && (!dialled.containsKey(sent)
              || sent == code && (code < directCodes || dialled.get(sent) >= directCodes))) {
        dialled.put(sent, code);
      }
    }
  }

  /** Whether some pager code sends this one. */
  public boolean canSend(int code) {
    return dialled.containsKey(code);
  }

  public Dialling dialling(Destination destination) {
    try {
      Call call = call(destination);
      return new Dialling.Keys(
          memory.entry(memory.codeText(call.code())) + call.route().function(),
          Page.to(call.route().sending().code()));
    } catch (Refusal refusal) {
      return new Dialling.Unreachable(refusal.reason());
    }
  }

  /**
   * The call that serves a destination best.
   *
   * @throws Refusal with a reason that reads on from the terminal's name
   */
  public Call call(Destination destination) {
    List<Way> ways = BlockRules.waysToSend(destination.code());
    return routes(destination, ways, this::canSend)
        .map(sent -> new Call(dialled.getOrDefault(sent.code(), 0), sent.route()))
        .max(
            Comparator.comparing((Call call) -> call.route().fit())
                .thenComparing(call -> call.code() < directCodes))
        .orElseThrow(() -> new Refusal(whyNot(destination, ways)));
  }

  private Stream<Call> routes(Destination destination, List<Way> ways, IntPredicate allowed) {
    return IntStream.range(0, blocks.size())
        .boxed()
        .flatMap(
            number -> {
              int first = number * Memory.BLOCK_SIZE;
              return blocks
                  .get(number)
                  .flatMap(
                      block ->
                          Route.best(
                              block, destination, ways, ending -> allowed.test(first + ending)))
                  .map(route -> new Call(first + route.ending(), route))
                  .stream();
            });
  }

  private String whyNot(Destination destination, List<Way> ways) {
    Optional<Call> barred = routes(destination, ways, code -> true).findFirst();
    if (barred.isPresent()) {
      int code = barred.get().code();
      return whyBarred(code)
          .orElse(
              "pages "
                  + memory.codeText(memory.sentFor(code))
                  + " in place of its code, "
                  + memory.codeText(code));
    }
    CodeFormat needed = ways.get(0).block();
    return "has no block '" + BlockRules.of(needed).text(needed) + "'";
  }

  private Optional<String> whyBarred(int code) {
    if (memory.codeText(code).equals(memory.get(Setting.ACCESS_CODE))) {
      return Optional.of("has an access code that hides its pager code");
    }
    return memory.isOn(Setting.VALID, code)
        ? Optional.empty()
        : Optional.of("has its code, " + memory.codeText(code) + ", set invalid");
  }
}
