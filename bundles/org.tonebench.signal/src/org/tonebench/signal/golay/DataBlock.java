package org.tonebench.signal.golay;

import org.tonebench.signal.edac.CyclicCode;

/**
 * Eight letters or twelve digits of a message.
 *
 * @param bits 48 of them, the earliest lowest
 * @param continues whether another block follows
 */
record DataBlock(long bits, boolean continues) {
  static final int BITS = 48;
  static final int ROWS = 8;
  static final CyclicCode BCH = new CyclicCode(7, 8, 0x117);

  static final int ROW_MASK = 0x7F;

  /** The block in these rows; the last row, the checksum, is not checked. */
  static DataBlock of(int[] rows) {
    long all = 0;
    for (int row = 0; row < ROWS - 1; row++) {
      all |= (long) rows[row] << row * BCH.dataBits();
    }
    return new DataBlock(all & (1L << BITS) - 1, all >> BITS != 0);
  }

  /** Seven rows of seven bits, then their sum. */
  int[] rows() {
    long all = bits | (continues ? 1L << BITS : 0);
    var rows = new int[ROWS];
    for (int row = 0; row < ROWS - 1; row++) {
      rows[row] = (int) (all >> row * BCH.dataBits()) & ROW_MASK;
      rows[ROWS - 1] = rows[ROWS - 1] + rows[row] & ROW_MASK;
    }
    return rows;
  }
}
