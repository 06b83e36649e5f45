package org.tonebench.generator.dtmf;

import java.util.Map;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.model32.Model32Family;
import org.tonebench.generator.Design;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;
import org.tonebench.generator.run.SystemDesign;

/** Writes each Model 32's programming script, as text and as audio. */
public final class DtmfScriptGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    for (ConfiguredEncoder unit : SystemDesign.networkOf(design).encoders()) {
      EncoderConfiguration configuration = unit.configuration();
      if (configuration.device().equals(Model32Family.DEVICE)) {
        Output folder = output.folder(unit.name());
        Map<String, String> texts = configuration.files();

        configuration
            .device()
            .recordingsOf(texts)
            .forEach((name, audio) -> folder.file(name, audio::writeTo));
      }
    }
  }
}
