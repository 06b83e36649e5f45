package org.tonebench.model.resolve;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.forms.AddressForm;
import org.tonebench.signal.Refusal;

/** From addresses to codes. */
public final class Codes {
  private static final Map<Class<?>, AddressForm<?>> FORMS = new ConcurrentHashMap<>();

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
    return FORMS.computeIfAbsent(
        address.getClass(),
        type ->
            AddressForm.all().stream()
                .filter(form -> form.type().isAssignableFrom(type))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No form reads a " + type)));
  }
}
