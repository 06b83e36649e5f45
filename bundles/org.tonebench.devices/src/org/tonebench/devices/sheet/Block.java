package org.tonebench.devices.sheet;

import java.util.List;
import org.tonebench.model.dip.DipBank;

/** One thing in a section. */
public sealed interface Block {
  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** Something that must not be missed. */
  record Caution(String text) implements Block {}

  /** Numbered things to do. */
  record Steps(List<String> steps) implements Block {}

  /** Things to try, each with a box to tick. */
  record Checklist(List<String> items) implements Block {}

  /** A table; an empty cell is left to be filled in by hand. */
  record Table(List<String> headings, List<List<String>> rows) implements Block {}

  /** What to key, line by line. */
  record KeySequence(List<KeyLine> lines) implements Block {}

  /** One line of a key sequence, and what it does. */
  record KeyLine(String keys, String meaning) {}

  /** DIP switches: the bank's description, and each switch's position as A or B. */
  record Switches(DipBank bank, String positions) implements Block {}
}
