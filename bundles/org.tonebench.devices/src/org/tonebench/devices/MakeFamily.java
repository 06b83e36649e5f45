package org.tonebench.devices;

import java.util.List;

/** One class that serves several makes. Each is registered by its name, with this class. */
public interface MakeFamily {
  List<? extends DeviceMake> makes();
}
