package org.tonebench.devices.dip;

import org.tonebench.model.dip.DipBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;

/**
 * The DIP switches of one encoder, as they are to be set.
 *
 * @param bank has only the fields that the encoder reads
 * @param positions one A or B for each switch
 */
public record DipPositions(DipBank bank, String positions) {
  /** What a field's switches choose. */
  public DipOption optionOf(DipField field) {
    return DipBanks.optionOf(field, positions);
  }
}
