package org.tonebench.generator.run;

import java.util.Optional;
import java.util.Set;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.generator.DtmfProgram;

/** An encoder's DTMF program in the types of the generator API. */
final class EncoderProgram {
  private EncoderProgram() {}

  static Optional<DtmfProgram> of(EncoderConfiguration configuration) {
    return Optional.empty();
  }

  /** Which of the configuration's files a generator writes from the program. */
  static Set<String> fileNames(EncoderConfiguration configuration) {
    return Set.of();
  }
}
