package org.tonebench.analysis.assign;

import java.util.OptionalDouble;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Place;
import org.tonebench.signal.air.Code;

/**
 * A safe code.
 *
 * @param capcode as it is written in an address; empty for an address that gives its tones
 * @param text the whole address
 * @param reachable false where the channel has encoders, and none can send it as it is set
 * @param marginPercent how far its tones lie from the nearest other code; empty where that has no
 *     meaning
 */
public record Offer(
    String capcode, String text, Code code, boolean reachable, OptionalDouble marginPercent) {
  /** The edit that puts it in place of a written address, and changes as little as it can. */
  public Edit replacing(Address address) {
    return capcode.isEmpty()
        ? new Edit.Replace(Place.of(address), text)
        : new Edit.Replace(Place.of(address, AddressPackage.Literals.ADDRESS__CAPCODE), capcode);
  }
}
