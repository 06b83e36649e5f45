package org.tonebench.generator;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One encoder with all its settings worked out. Later releases add to this; do not implement it.
 */
public interface DesignedEncoder {
  /** Its name in the system, which {@link Output#folder} takes. */
  String name();

  /** Empty where it has none. */
  String label();

  /** The make as it is written in the language: {@code Model15T}. */
  String make();

  /** The make in full: "Zetron Model 15T". */
  String makeTitle();

  /**
   * The text files that the make writes itself, such as an order form, by file name. Tonebench puts
   * them in the encoder's folder. A picture of switches or a DTMF script is not among them.
   */
  Map<String, String> textFiles();

  /** The DIP switches that the installer sets; none for a make that is set in another way. */
  List<DipSwitchBank> switchBanks();

  /** The telephone call that programs it; empty for a make that is set in another way. */
  Optional<DtmfProgram> dtmfProgram();
}
