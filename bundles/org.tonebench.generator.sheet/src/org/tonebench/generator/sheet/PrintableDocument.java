package org.tonebench.generator.sheet;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.layout.PageBox;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.pdf.PdfWriter;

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
    return PdfWriter.of(HtmlTemplates.forPrint(document(), new PageBox(paper)));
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
