package org.tonebench.ui.views.drawing;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of the drawings by their meaning, each for a light and for a dark theme. */
public enum ThemeColour {
  PAPER(0xFFFFFF, 0x1F2124),
  TEXT(0x1B1F24, 0xE8EAED),
  FAINT_TEXT(0x5C6570, 0xA3AAB3),
  RULE(0xD3D8DE, 0x42474E),
  SHADE(0xEEF0F3, 0x2C2F34),
  USED(0x1F62B4, 0x7DB4F5),
  USED_FILL(0xD6E7FB, 0x1F3D61),
  GROUP(0x6B3FB0, 0xC4A6F5),
  GROUP_FILL(0xE9DFF9, 0x3F2F5E),
  ERROR(0xB9201A, 0xFF8F87),
  ERROR_FILL(0xFBDAD7, 0x63241F),
  WARNING(0x8A5A00, 0xF2C15B),
  WARNING_FILL(0xFCEBC0, 0x574312),
  GOOD(0x17692F, 0x86D79C),
  GOOD_FILL(0xD5F0DC, 0x1D482A),
  ALERT(0x1C1500, 0x1C1500),
  ALERT_FILL(0xFFCF3F, 0xFFCF3F),
  // Equipment looks the same in both themes.
  CASE(0x30353C, 0x30353C),
  KEY(0xE9EBEE, 0xD5D9DE),
  KEY_TEXT(0x1B1F24, 0x1B1F24),
  MAIN_KEY(0x1F62B4, 0x2C73C9),
  LEGEND(0xFFFFFF, 0xFFFFFF),
  GLASS(0x101214, 0x101214),
  LED(0xFF6A4D, 0xFF6A4D),
  LCD(0xCFDCC0, 0xBCCAAC),
  SWITCH_BODY(0xB5281F, 0xB5281F),
  SWITCH_SLOT(0x54110C, 0x54110C);

  private final int light;
  private final int dark;

  ThemeColour(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour to use on a control; the theme is told from the background of its window. */
  public Color on(Control control) {
    int rgb = control.getShell().getBackground().getRGB().getHSB()[2] < 0.5 ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
