package org.tonebench.devices.model32.derive;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.CodeFormat;

/**
 * One way to set one block.
 *
 * @param interchangeable the block numbers that it can take
 * @param serves the pagers and groups that it reaches, by their index
 * @param exact those of them that get the very page that their address describes
 * @param ownNumbers the block numbers in which callers would dial the pagers' capcodes
 */
record BlockCandidate(
    EquivalentBlocks interchangeable,
    CodeFormat block,
    BitSet serves,
    BitSet exact,
    List<Integer> ownNumbers) {
  /**
   * Best first: it serves more, makes the caller key less, and is closer to what the pagers name.
   */
  static final Comparator<BlockCandidate> ORDER =
      Comparator.<BlockCandidate>comparingInt(candidate -> -candidate.serves.cardinality())
          .thenComparing(
              candidate ->
                  !BlockRules.of(candidate.block).callerFunctions(candidate.block).isEmpty())
          .thenComparingInt(candidate -> -candidate.exact.cardinality())
          // A block that has codes with settings of their own is kept for the pagers with those
          // codes.
          .thenComparing(candidate -> candidate.ownNumbers.isEmpty())
          .thenComparingInt(candidate -> -candidate.interchangeable.numbers().size());

  /** Whether it reaches all that another does, and can take the same block numbers. */
  boolean replaces(BlockCandidate other) {
    var rest = (BitSet) other.serves.clone();
    rest.andNot(serves);
    return interchangeable.equals(other.interchangeable) && rest.isEmpty();
  }
}
