package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.memory.TerminalSetting;
import org.tonebench.devices.model32.settings.Model32Finding;
import org.tonebench.devices.model32.settings.WrittenMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.model32.Model32;
import org.tonebench.model.model32.Model32Package.Literals;

/**
 * A DID trunk that feeds two digits reaches only block 0, so pagers in other blocks are substituted
 * for spare codes there.
 */
public final class DirectNumbers {
  private final WrittenMemory written;
  private final TerminalMemory memory;
  private final BitSet taken = new BitSet();

  private DirectNumbers(WrittenMemory written) {
    this.written = written;
    memory = written.memory();
  }

  /** Changes the memory, whose blocks must be complete, and reports who is left with no number. */
  public static Optional<Finding> give(
      Model32 encoder, WrittenMemory written, List<List<PagedAddress>> pages) {
    var numbers = new DirectNumbers(written);
    var dialler = new CodeDialler(written.memory(), TerminalMemory.BLOCK_SIZE);
    Map<Integer, List<String>> byCode = new TreeMap<>();
    for (List<PagedAddress> addresses : pages) {
      List<Integer> codes =
          addresses.stream().flatMap(address -> code(dialler, address).stream()).toList();
      codes.forEach(numbers.taken::set);
      codes.stream()
          .min(Comparator.naturalOrder())
          .filter(code -> code >= TerminalMemory.BLOCK_SIZE)
          .ifPresent(
              code ->
                  byCode
                      .computeIfAbsent(code, any -> new ArrayList<>())
                      .add(addresses.get(0).name()));
    }
    // All who can keep their last two digits do so before any other code is given away.
    byCode.keySet().removeIf(code -> numbers.lend(code % TerminalMemory.BLOCK_SIZE, code));
    byCode
        .keySet()
        .removeIf(
            code ->
                IntStream.range(1, TerminalMemory.BLOCK_SIZE)
                    .anyMatch(spare -> numbers.lend(spare, code)));
    List<String> left = byCode.values().stream().flatMap(List::stream).toList();
    return left.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                    Model32Finding.TERMINAL_NO_EFFECT,
                    ModelPlace.of(encoder, Literals.MODEL32__FEED_DIGITS),
                    "two feed digits reach only block 0, which leaves no telephone number for "
                        + EnglishText.and(left)
                        + "; give up a code there, as in 'code 001 substitute "
                        + byCode.keySet().iterator().next()
                        + "', or order a feed of three digits")
                .about(left));
  }

  private static Optional<Integer> code(CodeDialler dialler, PagedAddress address) {
    try {
      return Optional.of(dialler.call(address).code());
    } catch (Refusal reportedByTheDerivation) {
      return Optional.empty();
    }
  }

  /** Makes a code in block 0 page what another does, if it is spare. A written block has none. */
  private boolean lend(int spare, int code) {
    if (written.blocks().containsKey(0)
        || taken.get(spare)
        || !memory.isOn(TerminalSetting.VALID, spare)
        || !memory.get(TerminalSetting.SUBSTITUTE, spare).isEmpty()
        || memory.codeText(spare).equals(memory.get(TerminalSetting.ACCESS_CODE))) {
      return false;
    }
    taken.set(spare);
    memory.set(TerminalSetting.SUBSTITUTE, spare, memory.codeText(memory.sentFor(code)));
    // It is the dialled code's attributes that count.
    if (!written.names(spare)) {
      Stream.of(TerminalSetting.TALK_CODE, TerminalSetting.TWO_WAY)
          .forEach(setting -> memory.set(setting, spare, memory.get(setting, code)));
    }
    return true;
  }
}
