package org.tonebench.generator.sheet;

import org.tonebench.generator.sheet.layout.PageBox;

/** The paper that a PDF is made for. The printed area is the same on each, and fits on both. */
public enum Paper {
  LETTER(215.9, 279.4),
  A4(210, 297);

  private final double widthMillimetres;
  private final double heightMillimetres;

  Paper(double widthMillimetres, double heightMillimetres) {
    this.widthMillimetres = widthMillimetres;
    this.heightMillimetres = heightMillimetres;
  }

  PageBox box() {
    return new PageBox(widthMillimetres, heightMillimetres);
  }
}
