package org.tonebench.devices.sheet;

import java.util.List;

/** A headed part of the sheet. All text in it is plain text. */
public record SheetSection(String title, Readers readers, List<SheetBlock> blocks) {
  /** Who may see a section. Access and security codes are for the installer alone. */
  public enum Readers {
    INSTALLER,
    DISPATCHERS,
    /** Those who program the pagers. */
    SHOP
  }

  public static SheetSection forInstaller(String title, SheetBlock... blocks) {
    return new SheetSection(title, Readers.INSTALLER, List.of(blocks));
  }
}
