package org.tonebench.devices.model15;

import java.util.List;
import org.tonebench.devices.EncoderDevice;

/** The makes of the Model 15. */
public final class Model15Family {
  public static final List<EncoderDevice> MAKES = List.of();

  private Model15Family() {}
}
