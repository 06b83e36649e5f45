package org.tonebench.generator.run;

import java.util.List;
import java.util.Set;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.generator.DipSwitchBank;

/** An encoder's DIP switches in the types of the generator API. */
final class EncoderSwitches {
  private EncoderSwitches() {}

  static List<DipSwitchBank> of(EncoderConfiguration configuration) {
    return List.of();
  }

  /** Which of the configuration's files a generator draws from the banks. */
  static Set<String> fileNames(EncoderConfiguration configuration) {
    return Set.of();
  }
}
