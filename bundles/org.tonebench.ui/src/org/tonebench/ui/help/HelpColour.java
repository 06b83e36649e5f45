package org.tonebench.ui.help;

import org.eclipse.swt.graphics.Color;
import org.tonebench.ui.ThemeChoice;

/** The colours of a page, each for the light and the dark theme. */
enum HelpColour {
  PAPER(0xFFFFFF, 0x1E2126),
  TEXT(0x1F2328, 0xDCDFE4),
  LINK(0x1A5FB4, 0x7DB8F5),
  SHADE(0xEFF1F4, 0x2F343B),
  RULE(0xD3D8DE, 0x484D55),
  PLACE(0xE1EEFC, 0x22395A),
  MATCH(0xFFE58A, 0x6B5512),
  /** Pictures are drawn for white paper. */
  PICTURE(0xFFFFFF, 0xFFFFFF);

  private final int light;
  private final int dark;

  HelpColour(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  Color get() {
    return ThemeChoice.colour(light, dark);
  }
}
