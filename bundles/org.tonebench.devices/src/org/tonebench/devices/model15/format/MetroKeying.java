package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.devices.Destination;
import org.tonebench.signal.metro.MetroCode;

/** Motorola Metro: six digits, tone only. Simulated by address. */
final class MetroKeying implements Keying {
  @Override
  public String text() {
    return "metro";
  }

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
  public Call call(String number) {
    return Call.to(new MetroCode(number));
  }

  @Override
  public Optional<String> numberFor(Destination destination) {
    return Numbers.codeOf(destination, MetroCode.class).map(MetroCode::digits);
  }
}
