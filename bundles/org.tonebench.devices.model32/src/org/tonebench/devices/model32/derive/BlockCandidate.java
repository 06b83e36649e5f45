package org.tonebench.devices.model32.derive;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tonebench.devices.model32.format.BlockRules;
import org.tonebench.devices.model32.memory.CodeFormat;

/**
 * One way to set one block.
 *
 * @param serves the needs that it meets, by their index
 * @param exact those of them that get the very page that their address describes
 * @param ownNumbers the pool's blocks in which callers would dial the pagers' capcodes
 */
record BlockCandidate(
    EquivalentBlocks pool,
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
          .thenComparingInt(candidate -> -candidate.pool.numbers().size());

  /** Whether it serves all that another does, from the same pool. */
  boolean replaces(BlockCandidate other) {
    var rest = (BitSet) other.serves.clone();
    rest.andNot(serves);
    return pool.equals(other.pool) && rest.isEmpty();
  }
}
