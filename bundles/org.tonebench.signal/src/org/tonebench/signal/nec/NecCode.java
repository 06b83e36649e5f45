package org.tonebench.signal.nec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.display.MessageRefusals;

/** An NEC digital address: five digits for a D2 tone pager, six for a D3 display pager. */
public record NecCode(String digits) implements PagerCode {
  public static final String FORMAT = "nec";

  private static final Pattern DIGITS = Pattern.compile("[0-9]{5,6}");
  private static final int MAX_TONE_ADDRESS = 65_535;
  private static final int MAX_MESSAGE = 20;
  private static final String CHARACTERS = "0123456789 -abCd";

  public NecCode {
    if (!DIGITS.matcher(digits).matches()) {
      throw new Refusal(
          "an NEC address has five digits (D2, tone only) or six (D3, display), not '"
              + digits
              + "'");
    }
    if (digits.length() == 5 && Integer.parseInt(digits) > MAX_TONE_ADDRESS) {
      throw new Refusal(
          "NEC tone-only address "
              + digits
              + " is out of range: they run from 00000 to "
              + MAX_TONE_ADDRESS);
    }
  }

  /** The address group of a D3 pager, from 1 to 4, which its last four digits decide. */
  public OptionalInt group() {
    return carriesMessage()
        ? OptionalInt.of(Integer.parseInt(digits.substring(2)) / 2500 + 1)
        : OptionalInt.empty();
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT + " " + digits;
  }

  @Override
  public boolean carriesMessage() {
    return digits.length() == 6;
  }

  @Override
  public Optional<String> whyNoAudio() {
    return Optional.of(
        "NEC "
            + (carriesMessage() ? "D3" : "D2")
            + " has no audio here: its sync word, check bits and address coding are not public, so"
            + " it is only simulated by address");
  }

  @Override
  public void checkMessage(String message) {
    if (!carriesMessage()) {
      MessageRefusals.requireNone(message, text(), "a five-digit address is a tone-only pager");
    }
    MessageRefusals.requireCharacters(
        message, c -> CHARACTERS.indexOf(c) >= 0, "NEC D3", "digits, space and - a b C d");
    MessageRefusals.requireLength(message, MAX_MESSAGE, "NEC D3");
  }

  @Override
  public Signal signal(String message) {
    throw new Refusal(whyNoAudio().get());
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return heard.pages().stream().anyMatch(page -> equals(page.page().code()));
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.SymbolSignature(FORMAT, digits));
  }
}
