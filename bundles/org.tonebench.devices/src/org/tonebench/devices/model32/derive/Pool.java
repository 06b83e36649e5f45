package org.tonebench.devices.model32.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.devices.model32.format.Dialler;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Memory;

/**
 * Block numbers that are as good as each other.
 *
 * @param written the settings of a block that is in use already
 */
record Pool(List<Integer> numbers, Optional<CodeFormat> written) {
  /** Each block stands alone that is written, or has codes that cannot be dialled. */
  static List<Pool> of(Memory memory, Map<Integer, CodeFormat> written, Dialler dialler) {
    List<Pool> pools = new ArrayList<>();
    List<Integer> plain = new ArrayList<>();
    for (int number = 0; number < memory.blocks(); number++) {
      int first = number * Memory.BLOCK_SIZE;
      if (written.containsKey(number)
          || !IntStream.range(first, first + Memory.BLOCK_SIZE).allMatch(dialler::canSend)) {
        pools.add(new Pool(List.of(number), Optional.ofNullable(written.get(number))));
      } else {
        plain.add(number);
      }
    }
    if (!plain.isEmpty()) {
      pools.add(new Pool(plain, Optional.empty()));
    }
    pools.sort(Comparator.comparing(pool -> pool.numbers.get(0)));
    return pools;
  }

  boolean isFree() {
    return written.isEmpty();
  }
}
