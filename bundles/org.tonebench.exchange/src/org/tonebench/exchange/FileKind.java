package org.tonebench.exchange;

import java.util.Locale;

/** The kinds of file that are imported, exported or both. */
public enum FileKind {
  CSV("Pager list (CSV)"),
  XLSX("Pager list (XLSX)"),
  TONES_CFG("TwoToneDetect tones.cfg"),
  CHIRP("CHIRP channel list"),
  PAGERMON("pagermon list"),
  BOSWATCH("BOSWatch list"),
  BOSWATCH_ZVEI("BOSWatch list of ZVEI codes"),
  PDW("PDW filters.ini"),
  THINLINE("ThinLine Radio tone list"),
  ICAD("iCAD detectors.json"),
  FD_TONE_NOTIFY("fd-tone-notify detectors"),
  XMI("EMF model (XMI)"),
  ECORE("Ecore packages for an XMI export"),
  DEVICE("Settings read off an encoder"),
  RECORDING("Recording of pages");

  private final String title;

  FileKind(String title) {
    this.title = title;
  }

  /** As it is given to {@code --as}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }
}
