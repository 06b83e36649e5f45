package org.tonebench.signal.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** How a format's addresses are written and numbered, for importing lists and assigning codes. */
public interface AddressRules {
  /** A part of an address besides its capcode. */
  enum AddressPart {
    /** A code plan, two tone groups or a tone series, without which the capcode means nothing. */
    CHART,
    /** A timing from the catalog. */
    TIMING,
    /** A function, by its number. */
    FUNCTION,
    /** A function as a letter after the capcode, as pager labels have it: {@code 1234567A}. */
    FUNCTION_LETTER,
    /** Whether the pager shows digits or text. */
    DISPLAY
  }

  /** What else people call the format, in lower-case letters and digits only. */
  default List<String> aliases() {
    return List.of();
  }

  /** The parts that a pager list may give in columns of their own. */
  default Set<AddressPart> addressParts() {
    return Set.of();
  }

  /** The word for its capcode in a message. */
  default String capcodeName() {
    return "capcode";
  }

  /** A shorter capcode is taken to have lost its leading zeros; 0 where none is added. */
  default int capcodeWidth() {
    return 0;
  }

  /** The end of the range, for a format whose capcode is a plain number counted from 0. */
  default OptionalInt highestCapcode() {
    return OptionalInt.empty();
  }

  /** Where numbering starts in a system that has no pager of this format yet. */
  default String firstCapcode() {
    return "100000";
  }

  /** Whether an address puts its capcode in quotes. */
  default boolean quotesCapcode() {
    return false;
  }

  /** The digits of a capcode, for a format that takes all its tones from one fixed chart. */
  default OptionalInt fixedChartDigits() {
    return OptionalInt.empty();
  }

  /** The bit rates that an address can choose from. */
  default List<Integer> bauds() {
    return List.of();
  }

  /** The proper name of a tone series that its capcodes need, however it is spelt. */
  default Optional<String> findSeries(String name) {
    return Optional.empty();
  }
}
