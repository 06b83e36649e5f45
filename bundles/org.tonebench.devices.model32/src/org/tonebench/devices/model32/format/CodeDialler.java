package org.tonebench.devices.model32.format;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.signal.air.Page;

/** Which keys reach which code, on a terminal whose memory no longer changes. */
public final class CodeDialler {
  private final TerminalMemory memory;
  private final int directCodes;
  private final List<Optional<CodeFormat>> blocks;

  /** For each code that can be sent, the code to dial: its own where that works. */
  private final Map<Integer, Integer> dialled = new HashMap<>();

  /** A route with the code that a caller dials for it. */
  private record DialledCode(int code, BlockRoute route) {}

  public CodeDialler(TerminalMemory memory) {
    this(memory, memory.capacity());
  }

  /** Codes below {@code directCodes} are preferred, since only they have a telephone number. */
  public CodeDialler(TerminalMemory memory, int directCodes) {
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

  public DialResult dialling(PagedAddress destination) {
    SendingOptions options = SendingOptions.forCode(destination.code());
    Optional<DialledCode> call = best(destination, options.found());
    if (call.isEmpty()) {
      return options
          .whyNone()
          .map(
              reason ->
                  new DialResult.Unreachable(reason, "cannot send " + destination.code().format()))
          .orElseGet(() -> whyNot(destination, options.found()));
    }
    BlockRoute route = call.get().route();
    return new DialResult.DialKeys(
        memory.entry(memory.codeText(call.get().code())) + route.function(),
        Page.to(route.sending().code()));
  }

  /** The pager code that serves an address best; empty where none sends it. */
  public Optional<Integer> codeFor(PagedAddress destination) {
    return best(destination, SendingOptions.forCode(destination.code()).found())
        .map(DialledCode::code);
  }

  private Optional<DialledCode> best(PagedAddress destination, List<SendingOption> ways) {
    return routes(destination, ways, this::canSend)
        .map(sent -> new DialledCode(dialled.getOrDefault(sent.code(), 0), sent.route()))
        .max(
            Comparator.comparing((DialledCode call) -> call.route().fit())
                .thenComparing(call -> call.code() < directCodes));
  }

  private Stream<DialledCode> routes(
      PagedAddress destination, List<SendingOption> ways, IntPredicate allowed) {
    return IntStream.range(0, blocks.size())
        .boxed()
        .flatMap(
            number -> {
              int first = number * TerminalMemory.BLOCK_SIZE;
              return blocks
                  .get(number)
                  .flatMap(
                      block ->
                          BlockRoute.best(
                              block, destination, ways, ending -> allowed.test(first + ending)))
                  .map(route -> new DialledCode(first + route.ending(), route))
                  .stream();
            });
  }

  private DialResult.Unreachable whyNot(PagedAddress destination, List<SendingOption> ways) {
    Optional<DialledCode> barred = routes(destination, ways, code -> true).findFirst();
    if (barred.isPresent()) {
      int code = barred.get().code();
      return whyBarred(code)
          .orElse(
              new DialResult.Unreachable(
                  "pages "
                      + memory.codeText(memory.sentFor(code))
                      + " in place of its code, "
                      + memory.codeText(code),
                  "substituted"));
    }
    CodeFormat needed = ways.get(0).block();
    return new DialResult.Unreachable(
        "has no block '" + BlockRules.of(needed).text(needed) + "'",
        "no block of " + needed.area().getTitle());
  }

  private Optional<DialResult.Unreachable> whyBarred(int code) {
    if (memory.codeText(code).equals(memory.string(Model32Memory.ACCESS_CODE))) {
      return Optional.of(
          new DialResult.Unreachable("has an access code that hides its pager code"));
    }
    return memory.isValid(code)
        ? Optional.empty()
        : Optional.of(
            new DialResult.Unreachable(
                "has its code, " + memory.codeText(code) + ", set invalid", "invalid"));
  }
}
