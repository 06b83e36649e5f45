package org.tonebench.devices.model15;

import java.util.List;
import org.tonebench.devices.EncoderDevice;
import org.tonebench.devices.model15.files.Prompts;
import org.tonebench.devices.model15.files.SelectCodes;
import org.tonebench.devices.model15.files.SwitchChart;
import org.tonebench.model.model15.Model15Make;

/** The makes of the Model 15. */
public final class Model15Family {
  public static final Model15Device TABLE_TOP =
      new Model15Device(Model15Make.MODEL15T, new SwitchChart());
  public static final Model15Device RACK_MOUNT =
      new Model15Device(Model15Make.MODEL15R, new SelectCodes());
  public static final Model15Device WITH_TERMINAL =
      new Model15Device(Model15Make.MODEL15B, new Prompts());
  public static final List<EncoderDevice> MAKES = List.of(TABLE_TOP, RACK_MOUNT, WITH_TERMINAL);

  private Model15Family() {}
}
