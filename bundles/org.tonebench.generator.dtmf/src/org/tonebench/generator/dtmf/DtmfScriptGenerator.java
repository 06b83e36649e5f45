package org.tonebench.generator.dtmf;

import java.util.Map;
import org.tonebench.analysis.Unit;
import org.tonebench.devices.Setup;
import org.tonebench.devices.model32.Model32Family;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.generator.run.NetworkDesign;

/** Writes each Model 32's programming script, as text and as audio. */
public final class DtmfScriptGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    for (Unit unit : NetworkDesign.networkOf(design).units()) {
      Setup setup = unit.setup();
      if (setup.device().equals(Model32Family.DEVICE)) {
        Output folder = output.folder(unit.name());
        Map<String, String> texts = setup.files();
        texts.forEach(folder::text);
        setup
            .device()
            .recordingsOf(texts)
            .forEach((name, audio) -> folder.file(name, audio::writeTo));
      }
    }
  }
}
