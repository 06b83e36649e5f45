package org.tonebench.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.source.ISharedTextColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.tonebench.dsl.ide.tokens.SyntaxHighlighting;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.ui.ThemeChoice;

/** The colours of the text, in both themes. */
final class TextColours implements ISharedTextColors {
  /** For what is drawn beside the text: line numbers and tone hints. */
  static Color quiet() {
    return ThemeChoice.colour(0x6A737D, 0x969DA8);
  }

  static StyleRange range(TextSpan span, SyntaxHighlighting.TokenStyle style) {
    Color colour =
        switch (style) {
          case KEYWORD -> ThemeChoice.colour(0x14508C, 0x7DB8F5);
          case COMMENT -> ThemeChoice.colour(0x4F7547, 0x8DB380);
          case TEXT -> ThemeChoice.colour(0x9C3A16, 0xE5A583);
          case NUMBER -> ThemeChoice.colour(0x006B62, 0x6AD1C3);
          case CHOICE -> ThemeChoice.colour(0x7036A8, 0xCDA5F2);
          case DECLARATION, REFERENCE -> ThemeChoice.colour(0x1F2328, 0xF0F2F5);
        };
    return new StyleRange(
        span.offset(),
        span.length(),
        colour,
        null,
        style == SyntaxHighlighting.TokenStyle.DECLARATION
            ? SWT.BOLD
            : style == SyntaxHighlighting.TokenStyle.COMMENT ? SWT.ITALIC : SWT.NORMAL);
  }

  @Override
  @NonNullByDefault({})
  public Color getColor(RGB rgb) {
    return new Color(rgb);
  }

  @Override
  public void dispose() {
    // Colours hold no resources.
  }
}
