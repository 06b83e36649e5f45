package org.tonebench.signal.hsc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.fivetone.FiveToneSeries;

/**
 * An HSC capcode, which the manuals write CCCCC-S-B. It is simulated by address.
 *
 * @param address five digits; in a group call, A stands for any digit
 * @param beep the length of the beep, in steps of 1.25 s
 * @param function as in the Model 32's function plan, 0 to 9; a pager with none answers all
 */
public record HscCode(
    String address, int serviceBlock, int beep, OptionalInt function, HscSeries series)
    implements PagerCode {
  public static final String FORMAT = "hsc";
  public static final int DEFAULT_BEEP = 3;
  public static final int LONGEST_MESSAGE = 23;
  private static final String NO_AUDIO =
      "HSC pages have no audio: the tones are public, but the order of preamble, address, function"
          + " and message is not";

  public HscCode {
    address = address.toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(
        address, "0123456789A", "an HSC address has digits and the group symbol A");
    if (address.length() != 5) {
      throw new Refusal("an HSC address has 5 digits; " + address + " has " + address.length());
    }
    requireDigit("service block", serviceBlock);
    requireDigit("beep length", beep);
    requireDigit("function", function.orElse(0));
  }

  public HscCode(String address) {
    this(address, 0, DEFAULT_BEEP);
  }

  public HscCode(String address, int serviceBlock, int beep) {
    this(address, serviceBlock, beep, OptionalInt.empty(), HscSeries.EIA);
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT
        + (series == HscSeries.EIA ? "" : " " + series)
        + " "
        + address
        + "-"
        + serviceBlock
        + "-"
        + beep
        + (function.isPresent() ? " function " + function.getAsInt() : "");
  }

  @Override
  public String digits() {
    return address;
  }

  @Override
  public Optional<String> whyNoAudio() {
    return Optional.of(NO_AUDIO);
  }

  /** Functions 0 and 1 are tone and voice; the others have a display. */
  @Override
  public boolean carriesMessage() {
    return function.orElse(2) >= 2;
  }

  @Override
  public void checkMessage(String message) {
    if (!message.isEmpty() && !carriesMessage()) {
      throw new Refusal(
          "HSC function " + function.getAsInt() + " carries no message; functions 2 to 9 do");
    }
    ToneRules.requireSymbols(message, "0123456789-", "an HSC message has digits and the hyphen");
    if (message.length() > LONGEST_MESSAGE) {
      throw new Refusal(
          "an HSC message has at most "
              + LONGEST_MESSAGE
              + " characters; this one has "
              + message.length());
    }
  }

  @Override
  public Signal signal(String message) {
    throw new Refusal(NO_AUDIO);
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return heard.pages().stream()
        .anyMatch(page -> page.page().code() instanceof HscCode sent && isCalledBy(sent));
  }

  @Override
  public List<CodeSignature> signatures() {
    List<CodeSignature> signatures =
        new ArrayList<>(List.of(new CodeSignature.SymbolSignature(FORMAT, address)));
    for (int kept = 0; kept < address.length(); kept++) {
      signatures.add(
          new CodeSignature.SymbolSignature(
              FORMAT, address.substring(0, kept) + FiveToneSeries.GROUP));
    }
    return signatures;
  }

  /** The beep length does not change who is paged, and a code with no function matches any. */
  @Override
  public boolean sendsSameAs(PagerCode other) {
    return other instanceof HscCode code && code.address.equals(address) && isCalledBy(code);
  }

  private boolean isCalledBy(HscCode sent) {
    return sent.series == series
        && sent.serviceBlock == serviceBlock
        && (function.isEmpty() || sent.function.isEmpty() || function.equals(sent.function))
        && IntStream.range(0, address.length())
            .allMatch(
                at ->
                    sent.address.charAt(at) == FiveToneSeries.GROUP
                        || sent.address.charAt(at) == address.charAt(at));
  }

  private static void requireDigit(String what, int value) {
    if (value < 0 || value > 9) {
      throw new Refusal("an HSC " + what + " is one digit, 0 to 9, not " + value);
    }
  }
}
