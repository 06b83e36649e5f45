package org.tonebench.devices.model15.format;

import java.util.Objects;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.ToneRules;

/** A format in its place in a unit, with its leading digit and strapped digits. */
public record FormatSlot(FormatOrder order, FormatKeying keying) {
  /** Every key that can be part of a number. */
  public static final String KEYS = "0123456789ABCD*#";

  /** Refuses an order that the factory cannot supply. */
  public static FormatSlot of(FormatOrder order, Model15 unit) {
    var slot = new FormatSlot(order, FormatType.of(order).keying(order, unit));
    String strap = slot.strap();
    ToneRules.requireSymbols(strap, KEYS, "strapped digits are keys of the keypad");
    if (strap.length() > slot.keying().strappable()) {
      throw new Refusal(
          "at most "
              + EnglishText.count(slot.keying().strappable(), "digit")
              + " of this format can be strapped; "
              + strap
              + " has "
              + strap.length());
    }
    if (order.getTalk() != null && !slot.keying().talksByOrder()) {
      throw new Refusal(
          "talk cannot be ordered for this format: a page's function decides whether voice"
              + " follows");
    }
    return slot;
  }

  /** Empty in a unit with one format and no fixed stack. */
  public String leadingDigit() {
    return Objects.requireNonNullElse(order.getLeadingDigit(), "");
  }

  public String strap() {
    return keying.strapped() + Objects.requireNonNullElse(order.getStrap(), "");
  }

  /** The most keys that a pager number takes. */
  public int mostKeys() {
    return keying.mostDigits() - strap().length();
  }

  public boolean talks() {
    return !Boolean.FALSE.equals(order.getTalk());
  }

  /**
   * What the keys after the leading digit send.
   *
   * @throws Refusal if they are no pager number
   */
  public KeyedCall call(String keys) {
    Optional<KeyedCall> command = keying.command(keys);
    if (command.isPresent() && strap().length() + keys.length() < keying.fewestDigits()) {
      return command.get();
    }
    String number = strap() + keys;
    if (!hasValidLength(number)) {
      int fewest = keying.fewestDigits() - strap().length();
      throw new Refusal(
          "a pager number takes "
              + (fewest < mostKeys() ? fewest + " to " : "")
              + EnglishText.count(mostKeys(), "key")
              + "; "
              + keys
              + " has "
              + keys.length());
    }
    KeyedCall call = keying.call(number);
    return call.talk().isPresent() ? call : call.talking(keying.talksByOrder() && talks());
  }

  /** Whether ENTER takes this call into the entry stack. */
  public boolean stacks(KeyedCall call) {
    return !keying.isDigital()
        && call.code().isPresent()
        && call.messaging().isEmpty()
        && !call.muted();
  }

  /** The keys for a destination, leading digit included. */
  public Optional<DialResult.DialKeys> keysFor(PagedAddress destination) {
    return keying
        .numberFor(destination)
        .filter(number -> number.startsWith(strap()) && hasValidLength(number))
        .map(number -> number.substring(strap().length()))
        .flatMap(
            keys ->
                call(keys)
                    .code()
                    .map(code -> new DialResult.DialKeys(leadingDigit() + keys, Page.to(code))));
  }

  private boolean hasValidLength(String number) {
    return number.length() >= keying.fewestDigits() && number.length() <= keying.mostDigits();
  }

  /** Why it has no keys for a destination; the words that follow "is set to". */
  public String whyNot(PagedAddress destination) {
    boolean strappedOut =
        keying.numberFor(destination).filter(number -> !number.startsWith(strap())).isPresent();
    return keying.title()
        + ", "
        + (strappedOut
            ? "whose numbers are strapped to start with " + strap()
            : keying.whyNot(destination));
  }
}
