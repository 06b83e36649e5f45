package org.tonebench.devices.emulate;

/**
 * A make with options or help of its own for {@code tonebench emulate}. Any other make gets the
 * defaults of {@link MakeEmulation#of}.
 */
public interface EmulationProvider {
  /** An {@link EncoderEmulation} for an encoder, and a {@link ReceiverEmulation} for a receiver. */
  MakeEmulation emulation();
}
