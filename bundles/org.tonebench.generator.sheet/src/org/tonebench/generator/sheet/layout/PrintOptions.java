package org.tonebench.generator.sheet.layout;

/**
 * How some chapters of a sheet are printed.
 *
 * @param titled whether they start with the sheet's title
 * @param lacksGlyphs whether the typefaces lack a character anywhere in the sheet
 */
public record PrintOptions(
    PageBox page, PageNumbering numbering, boolean titled, boolean lacksGlyphs) {
  /** What stands at the foot of a page. */
  public enum PageNumbering {
    /** For a whole sheet, which also lists its own chapters. */
    WITH_TOTAL("\"Page \" counter(page) \" of \" counter(pages)"),
    ALONE("\"Page \" counter(page)"),
    NONE("\"\"");

    private final String css;

    PageNumbering(String css) {
      this.css = css;
    }

    String css() {
      return css;
    }
  }
}
