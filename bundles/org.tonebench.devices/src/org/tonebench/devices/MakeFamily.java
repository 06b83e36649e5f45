package org.tonebench.devices;

import java.util.List;

/** Makes that are registered together. */
public interface MakeFamily {
  List<? extends DeviceMake> makes();
}
