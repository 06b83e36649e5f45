package org.tonebench.generator.sheet;

import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.layout.HtmlTemplates;
import org.tonebench.generator.sheet.layout.PageBox;
import org.tonebench.generator.sheet.layout.SheetDocument;
import org.tonebench.generator.sheet.parts.SheetOutline;
import org.tonebench.generator.sheet.pdf.PdfWriter;

/** A system's installation sheet. Nothing is worked out until its HTML or PDF is asked for. */
public final class InstallationSheet {
  private final ResolvedSystem resolved;
  private final SheetSection.Readers readers;
  private @Nullable SheetDocument document;

  private InstallationSheet(ResolvedSystem resolved, SheetSection.Readers readers) {
    this.resolved = resolved;
    this.readers = readers;
  }

  /** The whole sheet. */
  public static InstallationSheet of(ResolvedSystem resolved) {
    return of(resolved, SheetSection.Readers.INSTALLER);
  }

  /**
   * The whole sheet for the installer; the directory for dispatchers; the pagers' parts for the
   * shop.
   */
  public static InstallationSheet of(ResolvedSystem resolved, SheetSection.Readers readers) {
    return new InstallationSheet(resolved, readers);
  }

  /** One page that refers to no other file. */
  public String html() {
    return HtmlTemplates.forBrowser(document());
  }

  /** Takes seconds for a large system. */
  public byte[] pdf(PaperSize paper) {
    return PdfWriter.of(HtmlTemplates.forPrint(document(), new PageBox(paper)));
  }

  private synchronized SheetDocument document() {
    SheetDocument known = document;
    if (known == null) {
      known = SheetOutline.of(resolved, readers);
      document = known;
    }
    return known;
  }
}
