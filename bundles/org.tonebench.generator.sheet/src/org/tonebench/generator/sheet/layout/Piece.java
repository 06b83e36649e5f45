package org.tonebench.generator.sheet.layout;

import java.util.List;

/** One thing on a page. Each kind has a template of its own name. All text in it is plain text. */
public interface Piece {
  /** A heading within a chapter: level 3, or 4 below that. */
  record Heading(int level, String text) implements Piece {
    public Heading(String text) {
      this(3, text);
    }
  }

  /** Running text. */
  record Paragraph(String text) implements Piece {}

  /** Something that must not be missed. */
  record Caution(String text) implements Piece {}

  /** Numbered things to do. */
  record Steps(List<String> steps) implements Piece {}

  /** Pieces that stay on one page, where they fit on one. */
  record Together(List<Piece> pieces) implements Piece {}

  /** Lines to sign on. */
  record Signatures(List<String> captions) implements Piece {}
}
