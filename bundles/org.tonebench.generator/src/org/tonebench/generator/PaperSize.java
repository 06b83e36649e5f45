package org.tonebench.generator;

/** The paper that printed output is made for. Later releases may add sizes. */
public enum PaperSize {
  LETTER(215.9, 279.4),
  A4(210, 297);

  private final double widthMillimetres;
  private final double heightMillimetres;

  PaperSize(double widthMillimetres, double heightMillimetres) {
    this.widthMillimetres = widthMillimetres;
    this.heightMillimetres = heightMillimetres;
  }

  public double widthMillimetres() {
    return widthMillimetres;
  }

  public double heightMillimetres() {
    return heightMillimetres;
  }
}
