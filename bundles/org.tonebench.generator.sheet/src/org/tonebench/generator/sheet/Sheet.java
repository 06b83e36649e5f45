package org.tonebench.generator.sheet;

import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.Network;
import org.tonebench.devices.sheet.Section;
import org.tonebench.generator.run.Paper;
import org.tonebench.generator.sheet.layout.Booklet;
import org.tonebench.generator.sheet.layout.Markup;
import org.tonebench.generator.sheet.layout.PageBox;
import org.tonebench.generator.sheet.parts.Outline;
import org.tonebench.generator.sheet.pdf.Pdf;

/** A system's installation sheet. Nothing is worked out until one of its forms is asked for. */
public final class Sheet {
  private final Network network;
  private final Section.Readers readers;
  private @Nullable Booklet booklet;

  private Sheet(Network network, Section.Readers readers) {
    this.network = network;
    this.readers = readers;
  }

  /** The whole sheet. */
  public static Sheet of(Network network) {
    return of(network, Section.Readers.INSTALLER);
  }

  /** The whole sheet for the installer; for dispatchers, the dialling directory alone. */
  public static Sheet of(Network network, Section.Readers readers) {
    return new Sheet(network, readers);
  }

  /** One page that refers to no other file. */
  public String html() {
    return Markup.forBrowser(booklet());
  }

  /** Takes seconds for a large system. */
  public byte[] pdf(Paper paper) {
    return Pdf.of(Markup.forPrint(booklet(), new PageBox(paper)));
  }

  private synchronized Booklet booklet() {
    Booklet known = booklet;
    if (known == null) {
      known = Outline.of(network, readers);
      booklet = known;
    }
    return known;
  }
}
