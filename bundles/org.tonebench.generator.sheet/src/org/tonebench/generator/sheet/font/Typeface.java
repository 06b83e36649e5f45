package org.tonebench.generator.sheet.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.eclipse.jdt.annotation.Nullable;

/** A font that ships with Tonebench, so that a sheet never depends on the machine's own. */
public enum Typeface {
  TEXT("DejaVuSansCondensed"),
  BOLD("DejaVuSansCondensed-Bold"),
  KEYS("DejaVuSansMono-Bold");

  private static final String BUNDLE = "net.sf.jasperreports.fonts";

  private final String path;
  private @Nullable FontMeasures metrics;

  Typeface(String file) {
    path = "net/sf/jasperreports/fonts/dejavu/" + file + ".ttf";
  }

  /** A copy of the font for one document; the caller closes it. */
  public TrueTypeFont open() throws IOException {
    // The bundle with the fonts exports nothing, so under OSGi no class loader sees them.
    URL url = Typeface.class.getClassLoader().getResource(path);
    try (InputStream in =
        (url != null ? url : new URL("platform:/plugin/" + BUNDLE + "/" + path)).openStream()) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
      // A ligature would hide "Office" from a search of the PDF.
      font.setEnableGsub(false);
      return font;
    }
  }

  boolean has(int character) {
    return metrics().glyphs().getGlyphId(character) != 0;
  }

  /** The width of a text as it is printed, in multiples of the type size. */
  public double width(String text) {
    FontMeasures known = metrics();
    return MissingGlyphs.printable(text)
        .codePoints()
        .mapToDouble(character -> known.advances()[known.glyphs().getGlyphId(character)])
        .sum();
  }

  /**
   * The text in at most so many lines of this width; what does not fit gives way to an ellipsis.
   */
  public List<String> lines(String text, double width, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty() && lines.size() < most) {
      int end = fitting(rest, width);
      if (end < rest.length() && lines.size() == most - 1) {
        lines.add(rest.substring(0, fitting(rest, width - width("…"))).stripTrailing() + "…");
      } else {
        int space = rest.lastIndexOf(' ', end);
        end = end < rest.length() && space > 0 ? space : end;
        lines.add(rest.substring(0, end));
      }
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  private int fitting(String text, double width) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next));
      if (used > width) {
        break;
      }
      end = next;
    }
    return end;
  }

  private synchronized FontMeasures metrics() {
    FontMeasures known = metrics;
    if (known == null) {
      try (TrueTypeFont font = open()) {
        var advances = new double[font.getNumberOfGlyphs()];
        for (int glyph = 0; glyph < advances.length; glyph++) {
          advances[glyph] = (double) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
        }
        known = new FontMeasures(font.getUnicodeCmapLookup(), advances);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      metrics = known;
    }
    return known;
  }

  private record FontMeasures(CmapLookup glyphs, double[] advances) {}
}
