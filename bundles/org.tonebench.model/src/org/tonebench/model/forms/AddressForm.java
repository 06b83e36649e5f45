package org.tonebench.model.forms;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.model.address.Address;
import org.tonebench.signal.air.PagerCode;

/**
 * Turns one Ecore class of address into a code.
 *
 * @param format the keyword of the paging format that it is written in
 */
public record AddressForm<A extends Address>(
    String format, Class<A> type, Function<A, AddressResolution> reader) {
  /** A form whose code writes its own text. */
  static <A extends Address> AddressForm<A> of(
      String format, Class<A> type, Function<A, PagerCode> reader) {
    return new AddressForm<>(
        format,
        type,
        address -> {
          PagerCode code = reader.apply(address);
          return new AddressResolution.Resolved(code, code.text());
        });
  }

  /** Every form; a new format is added here. */
  public static List<AddressForm<?>> all() {
    return Stream.of(TwoToneForms.ALL, SequenceForms.ALL, DigitalForms.ALL)
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Reads an address of this form's type.
   *
   * @throws Refusal if it names no code
   */
  public AddressResolution read(Address address) {
    return reader.apply(type.cast(address));
  }
}
