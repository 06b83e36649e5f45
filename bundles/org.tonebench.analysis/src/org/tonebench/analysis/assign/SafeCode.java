package org.tonebench.analysis.assign;

import java.util.OptionalDouble;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.signal.air.PagerCode;

/**
 * A safe code.
 *
 * @param capcode as it is written in an address; empty for an address that gives its tones
 * @param text the whole address
 * @param reachable false where the channel has encoders, and none can send it as it is set
 * @param marginPercent how far its tones lie from the nearest other code; empty where that has no
 *     meaning
 */
public record SafeCode(
    String capcode, String text, PagerCode code, boolean reachable, OptionalDouble marginPercent) {
  /** The edit that puts it in place of a written address, and changes as little as it can. */
  public TextEdit replacing(Address address) {
    return capcode.isEmpty()
        ? new TextEdit.Replace(ModelPlace.of(address), text)
        : new TextEdit.Replace(
            ModelPlace.of(address, AddressPackage.Literals.ADDRESS__CAPCODE), capcode);
  }
}
