package org.tonebench.generator.switches;

import java.nio.charset.StandardCharsets;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.devices.dip.SwitchPicture;
import org.tonebench.devices.model15.Model15Configuration;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.generator.run.SystemDesign;

/** Writes each Model 15's switch chart, select codes or prompts, with its order sheet. */
public final class SwitchChartGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    for (ConfiguredEncoder unit : SystemDesign.networkOf(design).encoders()) {
      if (unit.configuration() instanceof Model15Configuration setup) {
        Output folder = output.folder(unit.name());

        if (setup.device().equals(Model15Family.TABLE_TOP)) {
          folder.file(
              "switches.svg",
              out ->
                  out.write(
                      SwitchPicture.svg(setup.settings().bank(), setup.settings().positions())
                          .getBytes(StandardCharsets.UTF_8)));
        }
      }
    }
  }
}
