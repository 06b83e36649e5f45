package org.tonebench.devices.model15.format;

import java.util.Objects;
import java.util.Optional;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Dialling;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.ToneRules;

/** A format in its place in a unit, with its leading digit and strapped digits. */
public record Slot(FormatOrder order, Keying keying) {
  /** Every key that can be part of a number. */
  public static final String KEYS = "0123456789ABCD*#";

  /** Refuses an order that the factory cannot supply. */
  public static Slot of(FormatOrder order, Model15 unit) {
    var slot = new Slot(order, FormatType.of(order).keying(order, unit));
    String strap = slot.strap();
    ToneRules.requireSymbols(strap, KEYS, "strapped digits are keys of the keypad");
    if (strap.length() > slot.keying().strappable()) {
      throw new Refusal(
          "at most "
              + Words.count(slot.keying().strappable(), "digit")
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
  public Call call(String keys) {
    Optional<Call> command = keying.command(keys);
    if (command.isPresent() && strap().length() + keys.length() < keying.fewestDigits()) {
      return command.get();
    }
    String number = strap() + keys;
    if (number.length() < keying.fewestDigits() || number.length() > keying.mostDigits()) {
      int fewest = keying.fewestDigits() - strap().length();
      throw new Refusal(
          "a pager number takes "
              + (fewest < mostKeys() ? fewest + " to " : "")
              + Words.count(mostKeys(), "key")
              + "; "
              + keys
              + " has "
              + keys.length());
    }
    Call call = keying.call(number);
    return call.talk().isPresent() ? call : call.talking(keying.talksByOrder() && talks());
  }

  /** Whether ENTER takes this call into the entry stack. */
  public boolean stacks(Call call) {
    return !keying.isDigital()
        && call.code().isPresent()
        && call.messaging().isEmpty()
        && !call.muted();
  }

  /** The keys for a destination, leading digit included. */
  public Optional<Dialling.Keys> keysFor(Destination destination) {
    try {
      return keying
          .numberFor(destination)
          .filter(number -> number.startsWith(strap()))
          .map(number -> number.substring(strap().length()))
          .flatMap(
              keys ->
                  call(keys)
                      .code()
                      .map(code -> new Dialling.Keys(leadingDigit() + keys, Page.to(code))));
    } catch (Refusal noSuchNumber) {
      return Optional.empty();
    }
  }

  /** Why it has no keys for a destination; it reads on from "is set to". */
  public String whyNot(Destination destination) {
    boolean strappedOut =
        keying.numberFor(destination).filter(number -> !number.startsWith(strap())).isPresent();
    return keying.title()
        + ", "
        + (strappedOut
            ? "whose numbers are strapped to start with " + strap()
            : keying.whyNot(destination));
  }

  /** Its line in the language. */
  public String text() {
    return "format "
        + (leadingDigit().isEmpty() ? "" : leadingDigit() + " ")
        + keying.text()
        + (order.getStrap() == null ? "" : " strap " + Syntax.keys(order.getStrap()))
        + (order.getTalk() == null ? "" : talks() ? " talk on" : " talk off")
        + keying.table();
  }
}
