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
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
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
          addresses.stream().flatMap(address -> dialler.codeFor(address).stream()).toList();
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
    byCode.keySet().removeIf(code -> numbers.substitute(code % TerminalMemory.BLOCK_SIZE, code));
    byCode
        .keySet()
        .removeIf(
            code ->
                IntStream.range(1, TerminalMemory.BLOCK_SIZE)
                    .anyMatch(spare -> numbers.substitute(spare, code)));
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

  /** Makes a code in block 0 page what another does, if it is spare. A written block has none. */
  private boolean substitute(int spare, int code) {
    if (written.blocks().containsKey(0)
        || taken.get(spare)
        || !memory.isValid(spare)
        || memory.hasSubstitute(spare)
        || memory.codeText(spare).equals(memory.string(Model32Memory.ACCESS_CODE))) {
      return false;
    }
    taken.set(spare);
    MemoryImage image = memory.image();
    image.set(Model32Memory.SUBSTITUTE, spare, memory.sentFor(code));
    // It is the dialled code's attributes that count.
    if (!written.names(spare)) {
      Stream.of(Model32Memory.TALK_CODE, Model32Memory.TWO_WAY)
          .forEach(setting -> image.set(setting, spare, image.get(setting, code)));
    }
    return true;
  }
}
