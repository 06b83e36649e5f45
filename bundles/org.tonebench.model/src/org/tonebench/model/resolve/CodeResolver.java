package org.tonebench.model.resolve;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.Address;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.forms.AddressForm;
import org.tonebench.model.forms.AddressResolution;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/** From addresses to codes. */
public final class CodeResolver {
  private static final Map<Class<?>, AddressForm<?>> FORMS = new ConcurrentHashMap<>();

  private CodeResolver() {}

  /** Whether the address asks for a safe capcode instead of giving one. */
  public static boolean isAuto(Address address) {
    return "auto".equals(address.getCapcode());
  }

  public static AddressResolution resolve(Address address) {
    if (isAuto(address)) {
      return new AddressResolution.Pending();
    }
    try {
      return formOf(address).read(address);
    } catch (Refusal refusal) {
      ModelPlace place =
          address.getCapcode() == null
              ? ModelPlace.of(address)
              : ModelPlace.of(address, AddressPackage.Literals.ADDRESS__CAPCODE);
      return new AddressResolution.Faulty(
          Finding.of(AddressFinding.BAD_ADDRESS, place, refusal.reason()));
    }
  }

  /** The format that an address is written in, even if it has no capcode yet. */
  public static PagingFormat formatOf(Address address) {
    return PagingFormats.named(formOf(address).format());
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
