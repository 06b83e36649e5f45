package org.tonebench.generator.sheet.layout;

import java.util.List;
import org.tonebench.devices.sheet.Section;

/** A part of the sheet. It starts on a new page, so that it can be handed out alone. */
public record Chapter(String title, Section.Readers readers, List<Piece> pieces) {
  public String audience() {
    return readers == Section.Readers.DISPATCHERS ? "For dispatchers" : "For the installer";
  }
}
