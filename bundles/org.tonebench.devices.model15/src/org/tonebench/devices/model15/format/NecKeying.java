package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.nec.NecCode;

/** NEC digital: five digits for a tone pager, six for a display pager. Simulated by address. */
final class NecKeying implements FormatKeying {
  private static final int LIMIT = 20;

  @Override
  public String title() {
    return "NEC digital";
  }

  @Override
  public String entry() {
    return "five digits for a tone pager, six for a display pager; after PAGE, its message. "
        + MessageRules.howToKey(false, "A to D give those letters");
  }

  @Override
  public int mostDigits() {
    return 6;
  }

  @Override
  public int fewestDigits() {
    return 5;
  }

  @Override
  public boolean isDigital() {
    return true;
  }

  @Override
  public Optional<KeyedCall> command(String keys) {
    return Optional.of(keys)
        .filter(test -> test.matches("[12]"))
        .map(test -> KeyedCall.unpublished("test sequence " + test + " for NEC D3 pagers"));
  }

  @Override
  public KeyedCall call(String number) {
    var code = new NecCode(number);
    return code.carriesMessage()
        ? KeyedCall.to(code).with(MessageRules.numeric(LIMIT, "abCd"))
        : KeyedCall.to(code);
  }

  @Override
  public Optional<String> numberFor(PagedAddress destination) {
    return PagerNumbers.codeOf(destination, NecCode.class).map(NecCode::digits);
  }
}
