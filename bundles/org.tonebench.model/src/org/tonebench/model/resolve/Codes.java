package org.tonebench.model.resolve;

import java.util.List;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.forms.AddressForm;
import org.tonebench.signal.Refusal;

/** From addresses to codes. */
public final class Codes {
  private static final List<AddressForm<?>> FORMS = AddressForm.all();

  private Codes() {}

  /** Whether the address asks for a safe capcode instead of giving one. */
  public static boolean isAuto(Address address) {
    return "auto".equals(address.getCapcode());
  }

  public static Resolution resolve(Address address) {
    if (isAuto(address)) {
      return new Resolution.Pending();
    }
    try {
      return formOf(address).read(address);
    } catch (Refusal refusal) {
      Place place =
          address.getCapcode() == null
              ? Place.of(address)
              : Place.of(address, AddressPackage.Literals.ADDRESS__CAPCODE);
      return new Resolution.Faulty(Finding.of(AddressFinding.BAD_ADDRESS, place, refusal.reason()));
    }
  }

  private static AddressForm<?> formOf(Address address) {
    for (AddressForm<?> form : FORMS) {
      if (form.type().isInstance(address)) {
        return form;
      }
    }
    throw new IllegalArgumentException("No form reads a " + address.eClass().getName());
  }
}
