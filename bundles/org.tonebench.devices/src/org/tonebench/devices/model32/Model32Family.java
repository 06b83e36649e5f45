package org.tonebench.devices.model32;

import java.util.List;
import org.tonebench.devices.EncoderDevice;

/** The makes of the Model 32. */
public final class Model32Family {
  public static final EncoderDevice DEVICE = new Model32Device();
  public static final List<EncoderDevice> MAKES = List.of(DEVICE);

  private Model32Family() {}
}
