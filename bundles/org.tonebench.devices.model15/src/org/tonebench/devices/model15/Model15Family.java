package org.tonebench.devices.model15;

import java.util.List;
import org.tonebench.devices.EncoderMake;
import org.tonebench.devices.MakeFamily;
import org.tonebench.devices.model15.files.ProgramPrompts;
import org.tonebench.devices.model15.files.SelectCodes;
import org.tonebench.devices.model15.files.SwitchChart;
import org.tonebench.model.model15.Model15Make;

/** The makes of the Model 15. */
public final class Model15Family implements MakeFamily {
  public static final Model15Device TABLE_TOP =
      new Model15Device(Model15Make.MODEL15T, new SwitchChart());
  public static final Model15Device RACK_MOUNT =
      new Model15Device(Model15Make.MODEL15R, new SelectCodes());
  public static final Model15Device WITH_TERMINAL =
      new Model15Device(Model15Make.MODEL15B, new ProgramPrompts());
  public static final List<EncoderMake> MAKES = List.of(TABLE_TOP, RACK_MOUNT, WITH_TERMINAL);

  @Override
  public List<EncoderMake> makes() {
    return MAKES;
  }
}
