package org.tonebench.devices.pcs.personality;

import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.receivers.ReceiversPackage;

/** The radio's memory model and its areas. It is loaded when the first radio is read. */
public final class PcsMemory {
  public static final MemoryMap MAP =
      MemoryMap.load(PcsMemory.class, "memory.xmi", ReceiversPackage.eINSTANCE);

  public static final MemoryArea SLOTS = MAP.area("slots");
  public static final MemoryArea TABLES = MAP.area("tables");
  public static final MemoryArea GE_TONES = MAP.area("ge-tones");
  public static final MemoryArea MOTOROLA_TONES = MAP.area("motorola-tones");
  public static final MemoryArea OPTIONS = MAP.area("options");
  public static final MemoryArea HOME_BUTTON = MAP.area("home-button");
  public static final MemoryArea SCAN = MAP.area("scan");
  public static final MemoryArea AUTO_DIALS = MAP.area("auto-dials");
  public static final MemoryArea DIAL_TIMING = MAP.area("dial-timing");

  private PcsMemory() {}
}
