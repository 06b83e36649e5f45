package org.tonebench.generator.sheet;

import java.util.Optional;
import org.tonebench.analysis.proof.ProgressListener;
import org.tonebench.audit.AuditResult;
import org.tonebench.audit.journal.JournalCheck;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.parts.AuditOutline;
import org.tonebench.generator.sheet.pdf.SheetPdf;

/**
 * The acceptance test, filled in from a recording.
 *
 * @param recording the name by which the report refers to the audio
 */
public record AuditReport(AuditResult audit, Optional<JournalCheck> journal, String recording) {
  /** {@link SheetPages} can show it. */
  public byte[] pdf(PaperSize paper) {
    return new SheetPdf(AuditOutline.of(audit, journal, recording), paper)
        .bytes(ProgressListener.NONE);
  }
}
