package org.tonebench.model.forms;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tonebench.model.address.Address;
import org.tonebench.model.resolve.Resolution;
import org.tonebench.signal.air.Code;

/** Reads one class of address. */
public record AddressForm<A extends Address>(Class<A> type, Function<A, Resolution> reader) {
  /** A form whose code writes its own text. */
  static <A extends Address> AddressForm<A> of(Class<A> type, Function<A, Code> reader) {
    return new AddressForm<>(
        type,
        address -> {
          Code code = reader.apply(address);
          return new Resolution.Resolved(code, code.text());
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
  public Resolution read(Address address) {
    return reader.apply(type.cast(address));
  }
}
