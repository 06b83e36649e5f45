package org.tonebench.devices.memory;

/** Why a setting has its value. */
public enum ValueOrigin {
  /** The system's text states it. */
  WRITTEN,
  /** It was worked out, or keyed in. */
  DERIVED,
  DEFAULT
}
