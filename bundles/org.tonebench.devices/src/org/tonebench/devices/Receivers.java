package org.tonebench.devices;

import java.util.List;

/** The makes of receiver. */
final class Receivers {
  static final List<ReceiverDevice> MAKES = List.of();

  private Receivers() {}
}
