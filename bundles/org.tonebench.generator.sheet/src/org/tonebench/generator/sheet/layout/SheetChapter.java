package org.tonebench.generator.sheet.layout;

import java.util.List;
import org.tonebench.devices.sheet.SheetSection;

/** A part of the sheet. It starts on a new page, so that it can be handed out alone. */
public record SheetChapter(String title, SheetSection.Readers readers, List<PageElement> elements) {
  public String audience() {
    return switch (readers) {
      case INSTALLER -> "For the installer";
      case DISPATCHERS -> "For dispatchers";
      case SHOP -> "For the shop";
    };
  }
}
