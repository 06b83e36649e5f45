package org.tonebench.devices.tla853;

import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.model.memory.MemoryArea;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.ReceiversPackage;
import org.tonebench.model.receivers.ReceiversPackage.Literals;

/** The pager's memory model and its settings. It is loaded when the first pager is read. */
final class TlaMemory {
  static final MemoryMap MAP =
      MemoryMap.load(TlaMemory.class, "memory.xmi", ReceiversPackage.eINSTANCE);

  static final MemoryArea EEPROM = MAP.area("eeprom");
  static final MemorySetting BIT_RATE = MAP.setting("bit-rate");
  static final MemorySetting BEEP = MAP.setting(Literals.TLA853__BEEP);
  static final MemorySetting VIBRATE = MAP.setting(Literals.TLA853__VIBRATE);
  static final MemorySetting RIC_SLOTS = MAP.setting(Literals.TLA853__RIC_SLOTS);
  static final MemorySetting FRAMES = MAP.setting(Literals.TLA853__FRAMES);
  static final MemorySetting SEARCH_BITS = MAP.setting(Literals.TLA853__SEARCH_BITS);
  static final MemorySetting WARM_UP = MAP.setting(Literals.TLA853__WARM_UP);
  static final MemorySetting LINE_LENGTH = MAP.setting(Literals.TLA853__LINE_LENGTH);
  static final MemorySetting MESSAGE_OVERHEAD = MAP.setting(Literals.TLA853__MESSAGE_OVERHEAD);

  private TlaMemory() {}
}
