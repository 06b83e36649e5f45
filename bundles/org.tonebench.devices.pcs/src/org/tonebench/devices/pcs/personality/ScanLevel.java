package org.tonebench.devices.pcs.personality;

/** A slot's rank in the scan list, from the lowest, named as the display shows it. */
public enum ScanLevel {
  S,
  P2,
  P1
}
