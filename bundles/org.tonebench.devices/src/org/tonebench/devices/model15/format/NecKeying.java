package org.tonebench.devices.model15.format;

import java.util.Optional;
import org.tonebench.devices.Destination;
import org.tonebench.signal.nec.NecCode;

/** NEC digital: five digits for a tone pager, six for a display pager. Simulated by address. */
final class NecKeying implements Keying {
  private static final int LIMIT = 20;

  @Override
  public String text() {
    return "nec";
  }

  @Override
  public String title() {
    return "NEC digital";
  }

  @Override
  public String entry() {
    return "five digits for a tone pager, six for a display pager; after PAGE, its message. "
        + Messaging.howToKey(false, "A to D give those letters");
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
  public Optional<Call> command(String keys) {
    return Optional.of(keys)
        .filter(test -> test.matches("[12]"))
        .map(test -> Call.unpublished("test sequence " + test + " for NEC D3 pagers"));
  }

  @Override
  public Call call(String number) {
    var code = new NecCode(number);
    return code.carriesMessage()
        ? Call.to(code).with(Messaging.numeric(LIMIT, "abCd"))
        : Call.to(code);
  }

  @Override
  public Optional<String> numberFor(Destination destination) {
    return Numbers.codeOf(destination, NecCode.class).map(NecCode::digits);
  }
}
