package org.tonebench.devices.model15.emulator;

import java.util.Optional;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.format.MessageRules;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.FixedStack;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;

/** What is being keyed for one page: the leading digit, the pager number and any message. */
final class KeypadEntry {
  private static final int MOST_MINUSES = 3;
  private final Model15Settings settings;
  private final StringBuilder number = new StringBuilder();
  private final StringBuilder message = new StringBuilder();
  private Optional<FormatSlot> slot;
  private Optional<FixedStack> fixedStack = Optional.empty();
  private Optional<MessageRules> messaging = Optional.empty();

  /** Whether the message is text from the terminal, and not keypad keys. */
  private boolean typed;

  KeypadEntry(Model15Settings settings) {
    this.settings = settings;
    slot = settings.hasLeadingDigits() ? Optional.empty() : settings.slots().stream().findFirst();
  }

  Optional<FormatSlot> slot() {
    return slot;
  }

  Optional<FixedStack> fixedStack() {
    return fixedStack;
  }

  /** Present while a message is asked for. */
  Optional<MessageRules> messaging() {
    return messaging;
  }

  String number() {
    return number.toString();
  }

  String message() {
    return message.toString();
  }

  /** The leading digit and the number. */
  String keys() {
    return fixedStack
            .map(FixedStack::getLeadingDigit)
            .or(() -> slot.map(FormatSlot::leadingDigit))
            .orElse("")
        + number;
  }

  boolean isFull() {
    return fixedStack.isPresent()
        || slot.filter(format -> number.length() == format.mostKeys()).isPresent();
  }

  /** Takes a keypad key, unless there is no room or no use for it. */
  boolean add(String key) {
    if (messaging.isPresent()) {
      return addToMessage(key.charAt(0), false);
    }
    if (isFull()) {
      return false;
    }
    if (slot.isPresent()) {
      number.append(key);
      return true;
    }
    slot = settings.entry(key).map(Model15Settings.KeyedNumber::slot);
    fixedStack = settings.fixedStack(key);
    return slot.isPresent() || fixedStack.isPresent();
  }

  boolean addToMessage(char character, boolean fromTerminal) {
    typed = fromTerminal;
    MessageRules kind = messaging.orElseThrow();
    boolean room = kind.content(message() + character).length() <= kind.limit();
    if (room) {
      message.append(character);
    }
    return room;
  }

  void backspace() {
    StringBuilder last = messaging.isPresent() ? message : number;
    if (last.length() > 0) {
      last.setLength(last.length() - 1);
    } else if (messaging.isEmpty() && settings.hasLeadingDigits()) {
      slot = Optional.empty();
      fixedStack = Optional.empty();
    }
  }

  /** Starts a new message, or with none ends the asking. */
  void askFor(Optional<MessageRules> kind) {
    messaging = kind;
    message.setLength(0);
    typed = false;
  }

  /** The page for a code, with the message; refuses one that cannot be sent. */
  Page page(PagerCode code) {
    Page page =
        messaging
            .map(
                kind ->
                    typed && kind.text()
                        ? new Page(code, message())
                        : kind.keyed(
                            code, typed ? kind.keysOf(kind.content(message())) : message()))
            .orElse(Page.to(code));
    if (!page.message().isEmpty() && page.code().whyNoAudio().isEmpty()) {
      page.code().signal(page.message());
    }
    return page;
  }

  String display(int width) {
    String shown;
    if (messaging.isPresent()) {
      shown = message + "_".repeat(Math.max(0, width - message.length()));
    } else if (slot.isEmpty() && fixedStack.isEmpty()) {
      shown = "-";
    } else {
      int minuses = Math.min(MOST_MINUSES, slot.map(FormatSlot::mostKeys).orElse(MOST_MINUSES));
      shown =
          (settings.hasLeadingDigits() ? "" : " ")
              + keys()
              + "-".repeat(Math.max(0, minuses - number.length()));
    }
    return shown.substring(Math.max(0, shown.length() - width));
  }
}
