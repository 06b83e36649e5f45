package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.metro.MetroCode;

/** Motorola Metro: six digits, tone only. Simulated by address. */
final class MetroKeying implements FormatKeying {

  @Override
  public String title() {
    return "Motorola Metro";
  }

  @Override
  public String entry() {
    return "six address digits";
  }

  @Override
  public int mostDigits() {
    return 6;
  }

  @Override
  public boolean isDigital() {
    return true;
  }

  @Override
  public KeyedCall call(String number) {
    return KeyedCall.to(new MetroCode(number));
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, MetroCode.class).map(MetroCode::digits);
  }
}
