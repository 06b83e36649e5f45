package org.tonebench.devices.model32;

import java.util.List;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeFamily;

/** The makes of the Model 32. */
public final class Model32Family implements MakeFamily {
  public static final EncoderMake DEVICE = new Model32Device();
  public static final List<EncoderMake> MAKES = List.of(DEVICE);

  @Override
  public List<EncoderMake> makes() {
    return MAKES;
  }
}
