package org.tonebench.devices.emulate;

import java.util.List;
import org.tonebench.base.Refusal;

/** The subcommand of a make of encoder. */
public non-sealed interface EncoderEmulation extends MakeEmulation {
  /** In the order of the help. The command adds {@code --message} and the audio options. */
  List<EmulateOption> options();

  /**
   * Sets a unit up as the options say, and works it.
   *
   * @throws Refusal for bad input
   */
  EmulateResult run(EmulateRequest request);
}
