package org.tonebench.generator.sheet.layout;

import org.tonebench.base.Decimals;
import org.tonebench.generator.PaperSize;

/** A size of paper, with the printed area centred on it. */
public record PageBox(PaperSize paper) {
  /** With the running header and footer, this fits on A4 and on Letter, unscaled. */
  private static final double AREA_WIDTH_MILLIMETRES = 180;

  private static final double AREA_HEIGHT_MILLIMETRES = 240;

  static final double AREA_WIDTH_POINTS = AREA_WIDTH_MILLIMETRES / 25.4 * 72;

  /** As the declarations of a CSS page rule. */
  String css() {
    return "size: "
        + length(paper.widthMillimetres())
        + " "
        + length(paper.heightMillimetres())
        + "; margin: "
        + length((paper.heightMillimetres() - AREA_HEIGHT_MILLIMETRES) / 2)
        + " "
        + length((paper.widthMillimetres() - AREA_WIDTH_MILLIMETRES) / 2)
        + ";";
  }

  private static String length(double millimetres) {
    return Decimals.text(millimetres, 0, 2) + "mm";
  }
}
