package org.tonebench.devices;

import java.util.List;
import org.tonebench.devices.pcs.PcsDevice;
import org.tonebench.devices.tla853.Tla853Device;

/** The makes of receiver. */
final class Receivers {
  static final List<ReceiverDevice> MAKES = List.of(new PcsDevice(), new Tla853Device());

  private Receivers() {}
}
