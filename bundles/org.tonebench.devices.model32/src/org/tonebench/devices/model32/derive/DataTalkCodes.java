package org.tonebench.devices.model32.derive;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.memory.ValueOrigin;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.CodeFormat;
import org.tonebench.devices.model32.memory.Model32Memory;
import org.tonebench.devices.model32.memory.TerminalMemory;
import org.tonebench.devices.model32.settings.WrittenMemory;

/**
 * Takes the talk time off derived blocks of data pagers, where it would only hold the transmitter.
 */
public final class DataTalkCodes {
  private DataTalkCodes() {}

  /**
   * Changes the memory, whose blocks must be complete. Written talk codes and two-way codes stay.
   */
  public static void give(WrittenMemory written) {
    TerminalMemory memory = written.memory();
    MemoryImage image = memory.image();
    OptionalInt silent =
        IntStream.range(0, Model32Memory.TALK_TIMES.size())
            .filter(code -> memory.time(Model32Memory.TALK_TIMES.get(code)).isZero())
            .findFirst();
    List<Integer> blocks =
        IntStream.range(0, memory.blocks())
            .filter(
                block ->
                    !written.blocks().containsKey(block)
                        && memory.format(block).filter(DataTalkCodes::isForData).isPresent())
            .boxed()
            .toList();
    if (silent.isEmpty() || blocks.isEmpty()) {
      return;
    }
    for (int code = 0; code < memory.capacity(); code++) {
      if (blocks.contains(memory.sentFor(code) / TerminalMemory.BLOCK_SIZE)
          && !memory.isTwoWay(code)
          && image.origin(Model32Memory.TALK_CODE, code) != ValueOrigin.WRITTEN) {
        image.set(Model32Memory.TALK_CODE, code, silent.getAsInt());
      }
    }
  }

  private static boolean isForData(CodeFormat block) {
    BlockRules rules = BlockRules.of(block);
    return block.area() == Model32Memory.POCSAG
        || rules.function().isPresent()
            && rules.callerFunctions(block).isEmpty()
            && !rules.send(block, 1).voice();
  }
}
