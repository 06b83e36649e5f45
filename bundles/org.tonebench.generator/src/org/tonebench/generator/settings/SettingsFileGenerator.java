package org.tonebench.generator.settings;

import org.tonebench.generator.Design;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.Generator;
import org.tonebench.generator.Output;

/** Puts each encoder's own text files in its folder, so that a new make needs no generator. */
public final class SettingsFileGenerator implements Generator {
  @Override
  public void generate(Design design, Output output) {
    for (DesignedEncoder encoder : design.encoders()) {
      encoder.textFiles().forEach(output.folder(encoder.name())::text);
    }
  }
}
