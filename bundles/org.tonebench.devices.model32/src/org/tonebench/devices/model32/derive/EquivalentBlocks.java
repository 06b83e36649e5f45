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
  /** Each block stands alone that is written, or has codes that cannot be dialled. */
  static List<EquivalentBlocks> of(
      TerminalMemory memory, Map<Integer, CodeFormat> written, CodeDialler dialler) {
    List<EquivalentBlocks> pools = new ArrayList<>();
    List<Integer> plain = new ArrayList<>();
    for (int number = 0; number < memory.blocks(); number++) {
      int first = number * TerminalMemory.BLOCK_SIZE;
      if (written.containsKey(number)
          || !IntStream.range(first, first + TerminalMemory.BLOCK_SIZE)
              .allMatch(dialler::canSend)) {
        pools.add(new EquivalentBlocks(List.of(number), Optional.ofNullable(written.get(number))));
      } else {
        plain.add(number);
      }
    }
    if (!plain.isEmpty()) {
      pools.add(new EquivalentBlocks(plain, Optional.empty()));
    }
    pools.sort(Comparator.comparing(pool -> pool.numbers.get(0)));
    return pools;
  }

  boolean isFree() {
    return written.isEmpty();
  }
}
