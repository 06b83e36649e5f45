package org.tonebench.generator.sheet.layout;

import java.util.List;

/** One thing on a page. Each kind has a template of its own name. All text in it is plain text. */
public interface PageElement {
  /** About how many lines of text it has, in all its cells. Layout needs memory for each. */
  default int lineCount() {
    return 1;
  }

  /** The element in pieces of about so many lines, if it can be divided. */
  default List<PageElement> pieces(int lines) {
    return List.of(this);
  }

  /** A heading within a chapter: level 3, or 4 below that. */
  record HeadingElement(int level, String text) implements PageElement {
    public HeadingElement(String text) {
      this(3, text);
    }
  }

  /** Running text. */
  record ParagraphElement(String text) implements PageElement {}

  /** Something that must not be missed. */
  record CautionElement(String text) implements PageElement {}

  /** Numbered things to do. */
  record StepsElement(List<String> steps) implements PageElement {
    @Override
    public int lineCount() {
      return steps.size();
    }
  }

  /** A command or a file, with its own line breaks and spaces. */
  record TypedElement(List<String> lines) implements PageElement {
    @Override
    public int lineCount() {
      return lines.size();
    }
  }

  /** Elements that stay on one page, if they fit on one. */
  record KeptTogether(List<PageElement> elements) implements PageElement {
    @Override
    public int lineCount() {
      return elements.stream().mapToInt(PageElement::lineCount).sum();
    }

    @Override
    public List<PageElement> pieces(int lines) {
      return lineCount() <= lines
          ? List.of(this)
          : elements.stream().flatMap(element -> element.pieces(lines).stream()).toList();
    }
  }

  /** Lines to sign on. */
  record SignatureLines(List<String> captions) implements PageElement {}
}
