package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.model32.format.CodeDialler;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.TerminalMemory;

/**
 * Block numbers that are as good as each other.
 *
 * @param written the settings of a block that is in use already
 */
record EquivalentBlocks(List<Integer> numbers, Optional<CodeFormat> written) {
  /** A block that is written, or has codes that cannot be dialled, is a set by itself. */
  static List<EquivalentBlocks> of(
      TerminalMemory memory, Map<Integer, CodeFormat> written, CodeDialler dialler) {
    List<EquivalentBlocks> blockSets = new ArrayList<>();
    List<Integer> plain = new ArrayList<>();
    for (int number = 0; number < memory.blocks(); number++) {
      int first = number * TerminalMemory.BLOCK_SIZE;
      if (written.containsKey(number)
          || !IntStream.range(first, first + TerminalMemory.BLOCK_SIZE)
              .allMatch(dialler::canSend)) {
        blockSets.add(
            new EquivalentBlocks(List.of(number), Optional.ofNullable(written.get(number))));
      } else {
        plain.add(number);
      }
    }
    if (!plain.isEmpty()) {
      blockSets.add(new EquivalentBlocks(plain, Optional.empty()));
    }
    blockSets.sort(Comparator.comparing(interchangeable -> interchangeable.numbers.get(0)));
    return blockSets;
  }

  boolean isFree() {
    return written.isEmpty();
  }
}
