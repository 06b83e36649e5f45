package org.tonebench.signal.golay;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.display.DisplayKind;
import org.tonebench.signal.display.MessageDetail;

/**
 * A Golay Sequential Code address.
 *
 * @param digits six; N for the first marks a pager without battery saver
 * @param functionDigit 1 to 4 for voice, 5 to 8 for data, 9 and 0 for tone only
 */
public record GolayCode(String digits, int functionDigit, DisplayKind display)
    implements PagerCode {
  public static final String FORMAT = "golay";

  private static final Pattern DIGITS = Pattern.compile("[0-9N][0-9]{5}");

  public GolayCode {
    if (!DIGITS.matcher(digits).matches()) {
      throw new Refusal("a Golay code has six digits, not '" + digits + "'");
    }
    Optional<String> fault = AddressWords.of(digits).fault();
    if (fault.isPresent()) {
      throw new Refusal("Golay code " + digits + " is illegal: " + fault.get());
    }
    if (functionDigit < 0 || functionDigit > 9) {
      throw new Refusal(
          "a Golay function is one digit (1 to 4 voice, 5 to 8 data, 9 and 0 tone only), not "
              + functionDigit);
    }
    if (display == DisplayKind.GERMAN) {
      throw new Refusal("Golay has no German character set");
    }
  }

  /** Which of the code's four addresses is called, from 0 to 3; only this goes on the air. */
  public int addressIndex() {
    return (functionDigit + 9) % 10 % 4;
  }

  public boolean isVoice() {
    return functionDigit >= 1 && functionDigit <= 4;
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + digits + " function " + functionDigit + display.suffix();
  }

  @Override
  public OptionalInt function() {
    return OptionalInt.of(functionDigit);
  }

  @Override
  public boolean carriesMessage() {
    return functionDigit >= 5 && functionDigit <= 8;
  }

  @Override
  public Signal signal(String message) {
    return GolayBurst.signal(List.of(new Page(this, message)));
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return heard.pages().stream()
        .anyMatch(
            page ->
                page.page().code() instanceof GolayCode sent
                    && sent.digits.equals(digits)
                    && sent.addressIndex() == addressIndex());
  }

  @Override
  public void checkMessage(String message) {
    GolayBurst.blocks(new Page(this, message));
  }

  @Override
  public Signal framed(Signal voice) {
    return isVoice() ? GolayBurst.framed(voice) : voice;
  }

  @Override
  public String shows(HeardPage heard) {
    return MessageDetail.shown(heard, display);
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.SymbolSignature(FORMAT, digits));
  }

  @Override
  public boolean sendsSameAs(PagerCode other) {
    return other instanceof GolayCode code
        && code.digits.equals(digits)
        && code.functionDigit == functionDigit;
  }
}
