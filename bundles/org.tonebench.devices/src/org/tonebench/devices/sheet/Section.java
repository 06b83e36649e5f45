package org.tonebench.devices.sheet;

import java.util.List;

/** A headed part of the sheet. All text in it is plain text. */
public record Section(String title, Readers readers, List<Block> blocks) {
  /** Who may see a section. Access and security codes are for the installer alone. */
  public enum Readers {
    INSTALLER,
    DISPATCHERS
  }

  public static Section forInstaller(String title, Block... blocks) {
    return new Section(title, Readers.INSTALLER, List.of(blocks));
  }
}
