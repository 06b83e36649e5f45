package org.tonebench.signal.pocsag;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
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
 * A POCSAG address.
 *
 * @param function 1 to 4, as on pager labels; empty for a pager that answers all four
 * @param textRic for Express-Alarm, the shared RIC on which the message follows a bare page
 */
public record PocsagCode(
    int ric, OptionalInt function, int baud, DisplayKind display, OptionalInt textRic)
    implements PagerCode {
  public static final String FORMAT = "pocsag";
  public static final int MAX_RIC = 2_097_151;
  static final int RIC_DIGITS = 7;
  public static final int DEFAULT_BAUD = 512;
  public static final List<Integer> BAUDS = List.of(DEFAULT_BAUD, 1200, 2400);

  public PocsagCode {
    if (ric < 0 || ric > MAX_RIC) {
      throw new Refusal(
          "RIC " + ric + " is out of range: POCSAG addresses run from 0 to " + MAX_RIC);
    }
    if (isReserved(ric)) {
      int first = ric - ric % CodeWords.FRAMES;
      throw new Refusal(
          "RIC "
              + ric
              + " imitates POCSAG's "
              + (CodeWords.imitates(ric, CodeWords.IDLE) ? "idle" : "sync")
              + " word: no pager can use "
              + first
              + " to "
              + (first + CodeWords.FRAMES - 1));
    }
    int number = function.orElse(1);
    if (number < 1 || number > 4) {
      throw new Refusal(
          "function "
              + number
              + " does not exist: POCSAG functions are 1 to 4 or A to D, as on pager labels"
              + (number == 0 ? "; function bits 0 are function 1" : ""));
    }
    if (textRic.isPresent()
        && new PocsagCode(textRic.getAsInt(), function, baud, display).ric == ric) {
      throw new Refusal("a text RIC is shared, so it cannot be the pager's own RIC " + ric);
    }
    if (!BAUDS.contains(baud)) {
      throw new Refusal("POCSAG runs at 512, 1200 or 2400 baud, not " + baud);
    }
  }

  public PocsagCode(int ric, OptionalInt function, int baud, DisplayKind display) {
    this(ric, function, baud, display, OptionalInt.empty());
  }

  /** Whether this RIC's address word could be taken for the idle or the sync word. */
  public static boolean isReserved(int ric) {
    return CodeWords.imitates(ric, CodeWords.IDLE) || CodeWords.imitates(ric, CodeWords.SYNC);
  }

  /** The frame of each batch, from 0 to 7, in which a pager on this code listens. */
  @Override
  public OptionalInt bitRate() {
    return OptionalInt.of(baud);
  }

  @Override
  public int frame() {
    return ric % CodeWords.FRAMES;
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT
        + " "
        + digits()
        + (function.isPresent() ? " function " + function.getAsInt() : "")
        + " baud "
        + baud
        + display.suffix()
        + (textRic.isPresent()
            ? " text-ric " + Decimals.padded(textRic.getAsInt(), RIC_DIGITS)
            : "");
  }

  @Override
  public String digits() {
    return Decimals.padded(ric, RIC_DIGITS);
  }

  @Override
  public boolean carriesMessage() {
    return true;
  }

  @Override
  public Signal signal(String message) {
    return new PocsagFormat().pack(List.of(new Page(this, message)));
  }

  @Override
  public Optional<PagerCode> messageAddress() {
    return textRic.isEmpty()
        ? Optional.empty()
        : Optional.of(new PocsagCode(textRic.getAsInt(), OptionalInt.empty(), baud, display));
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    for (HeardPage page : heard.pages()) {
      if (page.page().code() instanceof PocsagCode sent
          && sent.ric == ric
          && sent.baud == baud
          && (function.isEmpty()
              || function.getAsInt() == sent.functionSent(page.page().message()))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<HeardPage> heardAlone() {
    int sent = functionSent("");
    int preamble = PocsagBurst.PREAMBLE_BITS;
    var detail = new PocsagDetail(preamble, 0, frame(), sent - 1, 0, List.of(), false);
    // The sync word, two words for each earlier frame, and the address.
    int bits = preamble + CodeWords.BITS * (2 + 2 * frame());
    return Optional.of(
        new HeardPage(
            Page.to(new PocsagCode(ric, OptionalInt.of(sent), baud, detail.likelyDisplay())),
            Duration.ZERO,
            Durations.ofSeconds((double) bits / baud),
            false,
            Optional.of(detail)));
  }

  @Override
  public void checkMessage(String message) {
    PocsagText.encode(message, display);
  }

  @Override
  public String shows(HeardPage heard) {
    return MessageDetail.shown(heard, display);
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.SymbolSignature(FORMAT, digits()));
  }

  @Override
  public boolean sendsSameAs(PagerCode other) {
    return other instanceof PocsagCode code
        && code.ric == ric
        && code.baud == baud
        && code.functionSent("") == functionSent("");
  }

  /** The function that goes on the air: where none is named, 4 for text and 1 for all else. */
  public int functionSent(String message) {
    return function.orElseGet(
        () -> PocsagText.chosen(message, display) == DisplayKind.NUMERIC ? 1 : 4);
  }

  /**
   * The address word of RICs 0 to 7 can be all zeros, which is also what a bare carrier reads as.
   */
  @Override
  public boolean isAssignable() {
    return ric >= CodeWords.FRAMES;
  }
}
