package org.tonebench.generator;

import java.util.Optional;

/**
 * What must be done to an encoder that is already installed. Later releases add to this; do not
 * implement it.
 */
public interface EncoderChange {
  /** The encoder as it is to be. */
  DesignedEncoder encoder();

  /** The telephone call that makes the change; empty where nothing is to be keyed by DTMF. */
  Optional<DtmfProgram> dtmfProgram();
}
