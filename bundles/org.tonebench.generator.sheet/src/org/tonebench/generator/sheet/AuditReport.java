package org.tonebench.generator.sheet;

import java.util.Optional;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.layout.PageBox;
import org.tonebench.generator.sheet.parts.AuditOutline;
import org.tonebench.generator.sheet.pdf.PdfWriter;

/**
 * The acceptance test, filled in from a recording.
 *
 * @param recording the name by which the report refers to the audio
 */
public record AuditReport(AuditResult audit, Optional<JournalCheck> journal, String recording) {
  /** {@link SheetPages} can show it. */
  public byte[] pdf(PaperSize paper) {
    return PdfWriter.of(
        HtmlTemplates.forPrint(AuditOutline.of(audit, journal, recording), new PageBox(paper)));
  }
}
