package org.tonebench.generator.sheet;

import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.sheet.SheetSection;
import org.tonebench.generator.sheet.parts.SheetOutline;

/** A system's installation sheet. Nothing is worked out until its HTML or PDF is asked for. */
public final class InstallationSheet extends PrintableDocument {
  private InstallationSheet(ResolvedSystem resolved, SheetSection.Readers readers) {
    super(() -> SheetOutline.of(resolved, readers));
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
}
