package org.tonebench.exchange.column;

/**
 * What one column of a list holds.
 *
 * @param column counted from 0
 * @param slot which of a row's addresses it describes: empty for the first, else a number or the
 *     heading's own words, such as "All call" for "All call RIC"
 */
public record ColumnUse(int column, ListField field, String slot) {
  /** The slot of a field's second, third or later column; empty for its first. */
  static String nthSlot(long earlier) {
    return earlier == 0 ? "" : Long.toString(earlier + 1);
  }
}
