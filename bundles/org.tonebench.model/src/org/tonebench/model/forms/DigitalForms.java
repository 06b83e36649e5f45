package org.tonebench.model.forms;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.GolayAddress;
import org.tonebench.model.address.MetroAddress;
import org.tonebench.model.address.NecAddress;
import org.tonebench.model.address.PocsagAddress;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.golay.GolayCode;
import org.tonebench.signal.metro.MetroCode;
import org.tonebench.signal.nec.NecCode;
import org.tonebench.signal.pocsag.PocsagCode;

/** Addresses that are sent as bits. */
final class DigitalForms {
  static final List<AddressForm<?>> ALL =
      List.of(
          AddressForm.of(PocsagCode.FORMAT, PocsagAddress.class, DigitalForms::pocsag),
          AddressForm.of(GolayCode.FORMAT, GolayAddress.class, DigitalForms::golay),
          AddressForm.of(
              NecCode.FORMAT, NecAddress.class, address -> new NecCode(address.getCapcode())),
          AddressForm.of(
              MetroCode.FORMAT,
              MetroAddress.class,
              address -> new MetroCode(address.getCapcode())));

  private static final Pattern RIC = Pattern.compile("0*\\d{1,9}");

  private DigitalForms() {}

  private static int ric(String ric) {
    if (!RIC.matcher(ric).matches()) {
      throw new Refusal(
          "a RIC is a number from 0 to " + PocsagCode.MAX_RIC + "; " + ric + " is not");
    }
    return Integer.parseInt(ric);
  }

  private static PagerCode pocsag(PocsagAddress address) {
    return new PocsagCode(
        ric(address.getCapcode()),
        function(address.getFunction()),
        Objects.requireNonNullElse(address.getBaud(), PocsagCode.DEFAULT_BAUD),
        address.isGerman() ? DisplayKind.GERMAN : display(address.getDisplay()),
        address.getTextRic() == null
            ? OptionalInt.empty()
            : OptionalInt.of(ric(address.getTextRic())));
  }

  private static OptionalInt function(@Nullable String written) {
    if (written == null) {
      return OptionalInt.empty();
    }
    int index = written.length() == 1 ? "1234ABCDabcd".indexOf(written) : -1;
    if (index < 0) {
      throw new Refusal(
          "POCSAG functions are 1 to 4, or A to D, as on pager labels"
              + (written.equals("0")
                  ? "; function bits 0 are function 1"
                  : "; " + written + " is none of them"));
    }
    return OptionalInt.of(index % 4 + 1);
  }

  private static PagerCode golay(GolayAddress address) {
    if (address.getFunction() == null) {
      throw new Refusal(
          "a Golay address needs its function digit, as in 'golay "
              + address.getCapcode()
              + " function 5'");
    }
    return new GolayCode(
        address.getCapcode(), address.getFunction(), display(address.getDisplay()));
  }

  private static DisplayKind display(org.tonebench.model.address.Display written) {
    return switch (written) {
      case NUMERIC -> DisplayKind.NUMERIC;
      case ALPHA -> DisplayKind.ALPHA;
      case UNSTATED -> DisplayKind.UNSPECIFIED;
    };
  }
}
