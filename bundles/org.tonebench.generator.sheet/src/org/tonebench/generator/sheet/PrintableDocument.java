package org.tonebench.generator.sheet;

import com.samskivert.mustache.MustacheException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.pdf.SheetPdf;

/** A document whose content is worked out once, on first use, for both of its forms. */
public abstract class PrintableDocument {
  private final Supplier<SheetDocument> outline;
  private @Nullable SheetDocument document;

  PrintableDocument(Supplier<SheetDocument> outline) {
    this.outline = outline;
  }

  /** One page that refers to no other file. */
  public String html() {
    return HtmlTemplates.forBrowser(document());
  }

  /** Takes seconds for a large system. {@link SheetPages} can show it. */
  public byte[] pdf(PaperSize paper) {
    return forPrint(paper).bytes(ProgressListener.NONE);
  }

  /** The same for a caller that follows the layout, or may cancel it. */
  public SheetPdf forPrint(PaperSize paper) {
    return new SheetPdf(document(), paper);
  }

  /** The same as {@link #html}, without holding all of it. */
  void writeHtml(OutputStream out) throws IOException {
    var text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      HtmlTemplates.writeForBrowser(document(), text);
    } catch (MustacheException e) {
      // The templates wrap a failure to write, such as that of a full disk.
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    text.flush();
  }

  private synchronized SheetDocument document() {
    SheetDocument known = document;
    if (known == null) {
      known = outline.get();
      document = known;
    }
    return known;
  }
}
