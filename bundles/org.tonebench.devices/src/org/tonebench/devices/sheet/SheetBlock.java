package org.tonebench.devices.sheet;

import java.util.List;
import org.tonebench.model.dip.DipBank;

/** One thing in a section. */
public sealed interface SheetBlock {
  <T> T drawnBy(BlockRenderer<T> drawer);

  /** Knows how to show every kind of block. */
  interface BlockRenderer<T> {
    T draw(Paragraph block);

    T draw(Caution block);

    T draw(Steps block);

    T draw(Checklist block);

    T draw(Table block);

    T draw(KeySequence block);

    T draw(Switches block);

    T draw(TypedText block);
  }

  /** Running text. */
  record Paragraph(String text) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** Something that must not be missed. */
  record Caution(String text) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** Numbered things to do. */
  record Steps(List<String> steps) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** Things to try, each with a box to tick. */
  record Checklist(List<String> items) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** A table; an empty cell is left to be filled in by hand. */
  record Table(List<String> headings, List<List<String>> rows) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** A command or a file, to be typed exactly as it stands. */
  record TypedText(List<String> lines) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** What to key, line by line. */
  record KeySequence(List<KeyLine> lines) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }

  /** One line of a key sequence, and what it does. */
  record KeyLine(String keys, String meaning) {}

  /** DIP switches: the bank's description, and each switch's position as A or B. */
  record Switches(DipBank bank, String positions) implements SheetBlock {
    @Override
    public <T> T drawnBy(BlockRenderer<T> drawer) {
      return drawer.draw(this);
    }
  }
}
