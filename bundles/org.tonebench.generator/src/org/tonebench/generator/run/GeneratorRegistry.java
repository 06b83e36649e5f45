package org.tonebench.generator.run;

import java.util.List;
import org.tonebench.devices.ExtensionPoints;
import org.tonebench.generator.Generator;

/** The generators that are registered at the extension point. */
final class GeneratorRegistry {
  private GeneratorRegistry() {}

  static List<Generator> all() {
    return ExtensionPoints.create("org.tonebench.generator.generators", Generator.class);
  }
}
