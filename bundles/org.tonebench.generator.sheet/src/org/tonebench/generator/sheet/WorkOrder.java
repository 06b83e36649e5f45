package org.tonebench.generator.sheet;

import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.cutover.CutOver;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.layout.PageBox;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.parts.WorkOrderOutline;
import org.tonebench.generator.sheet.pdf.PdfWriter;

/** The work order for a cut-over. Nothing is laid out until its HTML or PDF is asked for. */
public final class WorkOrder {
  private final CutOver cutOver;
  private @Nullable SheetDocument document;

  private WorkOrder(CutOver cutOver) {
    this.cutOver = cutOver;
  }

  public static WorkOrder of(CutOver cutOver) {
    return new WorkOrder(cutOver);
  }

  /** One page that refers to no other file. */
  public String html() {
    return HtmlTemplates.forBrowser(document());
  }

  /** {@link SheetPages} can show it. */
  public byte[] pdf(PaperSize paper) {
    return PdfWriter.of(HtmlTemplates.forPrint(document(), new PageBox(paper)));
  }

  private synchronized SheetDocument document() {
    SheetDocument known = document;
    if (known == null) {
      known = WorkOrderOutline.of(cutOver);
      document = known;
    }
    return known;
  }
}
