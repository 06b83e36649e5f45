package org.tonebench.devices.model32.memory;

import java.util.Set;
import java.util.stream.IntStream;
import org.tonebench.devices.memory.program.CommandPlanner;
import org.tonebench.model.memory.CommandReach;
import org.tonebench.model.model32.TelephoneLine;

/**
 * What is ordered, plugged in or jumpered, and so is in no script.
 *
 * @param feedDigits how many digits of the number a DID trunk sends
 * @param moved the jumpers that are in position B
 */
public record Model32Hardware(
    TelephoneLine line,
    int feedDigits,
    boolean talkback,
    boolean dialClickCard,
    Set<BoardJumper> moved) {
  /** The least that a memory needs, on an ordinary telephone line. */
  public static Model32Hardware forMemory(TerminalMemory memory) {
    return new Model32Hardware(
        TelephoneLine.END_TO_END,
        memory.codeLength(),
        usesTalkback(memory),
        memory.calibratesClicks(),
        Set.of());
  }

  /** Whether it takes a command of the talkback option to fill this memory. */
  public static boolean usesTalkback(TerminalMemory memory) {
    return IntStream.range(0, memory.capacity()).anyMatch(code -> memory.isTwoWay(code))
        || Model32Memory.SYSTEM.getSettings().stream()
            .filter(setting -> !memory.isFactory(setting))
            .flatMap(
                setting ->
                    CommandPlanner.giving(memory.image(), setting, 0, Set.of(CommandReach.UNIT))
                        .stream())
            .anyMatch(keyed -> Model32Memory.needsTalkback(keyed.command()));
  }

  public boolean isDid() {
    return line == TelephoneLine.DID || line == TelephoneLine.DID_WINK;
  }

  /**
   * Whether the number that was called is the pager code, so that any security code comes first.
   */
  public boolean pagesFirst(TerminalMemory memory) {
    return isDid() && !memory.isOn(Model32Memory.AUTO_PAGE);
  }

  /** How many pager codes, from 0, callers reach in the ordinary way. */
  public int directCodes(TerminalMemory memory) {
    return pagesFirst(memory) && feedDigits == 2 ? TerminalMemory.BLOCK_SIZE : memory.capacity();
  }

  /** The position of the matrix plug. */
  public String matrixPlug() {
    return switch (line) {
      case END_TO_END -> "E-E";
      case DID, DID_WINK, PBX, LOCAL -> "DID";
      case EAND_M, GROUND_START -> "E&M";
    };
  }

  /** Whether a mobile can place a telephone call on this line. */
  public boolean dialsOut() {
    return line == TelephoneLine.END_TO_END
        || line == TelephoneLine.PBX
        || line == TelephoneLine.EAND_M;
  }
}
