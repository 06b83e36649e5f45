package org.tonebench.generator.switches;

import java.util.List;
import org.tonebench.generator.Design;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.DipSwitchBank;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;

/** Draws the DIP switches of every encoder that has some, whatever its make. */
public final class SwitchChartGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    for (DesignedEncoder encoder : design.encoders()) {
      List<DipSwitchBank> banks = encoder.switchBanks();
      for (int at = 0; at < banks.size(); at++) {
        String name = at == 0 ? "switches.svg" : "switches-" + (at + 1) + ".svg";
        output.folder(encoder.name()).text(name, SwitchPicture.svg(banks.get(at)));
      }
    }
  }
}
