package org.tonebench.devices.model15.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.signal.air.Transmission;

/** The terminal of a Model 15B: what is typed on it, and what its screen shows. */
public final class CrtTerminal {
  private static final Pattern TYPED =
      Pattern.compile("(?i)<(?:return|enter|ctrl-k|ctrl-c|backspace)>|\\r\\n|(?s).");
  private static final Map<String, Character> NAMED =
      Map.of(
          "<return>",
          '\r',
          "<enter>",
          '\r',
          "\r\n",
          '\r',
          "\n",
          '\r',
          "<ctrl-k>",
          '\013',
          "<ctrl-c>",
          '\003',
          "<backspace>",
          '\b');
  private static final Map<String, String> SHOWN =
      Map.of(
          Model15Transmitter.PAGING,
          "Paging...",
          Model15Transmitter.TALKING,
          "Talk now:",
          Model15Transmitter.STACKED,
          "Stacked page.");
  private final Model15Emulator unit;
  private final Model15Transmitter transmitter;
  private final List<String> screen = new ArrayList<>(List.of("CRT ACTIVE..."));

  /** Whether the last page's number has been called back onto the screen. */
  private boolean recalled;

  CrtTerminal(Model15Emulator unit, Model15Transmitter transmitter) {
    this.unit = unit;
    this.transmitter = transmitter;
  }

  /**
   * Types characters, with {@code <return>}, {@code <ctrl-k>}, {@code <ctrl-c>} and {@code
   * <backspace>}.
   */
  public List<Transmission> type(String text) {
    List<Transmission> sent = new ArrayList<>();
    TYPED
        .matcher(text)
        .results()
        .map(java.util.regex.MatchResult::group)
        .forEach(
            key -> {
              String prompt = prompt();
              boolean capcode = unit.paging().entry().messaging().isEmpty();
              int logged = transmitter.events().size();
              sent.addAll(take(NAMED.getOrDefault(key.toLowerCase(Locale.ROOT), key.charAt(0))));
              List<String> shown =
                  transmitter.events().stream()
                      .skip(logged)
                      .map(Model15Transmitter.RelayEvent::display)
                      .filter(SHOWN::containsKey)
                      .distinct()
                      .map(SHOWN::get)
                      .toList();
              if (!shown.isEmpty() || capcode && unit.paging().entry().messaging().isPresent()) {
                screen.add(prompt + (key.length() == 1 && key.charAt(0) > ' ' ? key : ""));
                screen.addAll(shown);
              }
            });
    return sent;
  }

  /** Every line, ending with the one that is being typed. */
  public List<String> screen() {
    return Stream.concat(screen.stream(), Stream.of(prompt())).map(String::strip).toList();
  }

  private List<Transmission> take(char character) {
    KeypadEntry entry = unit.paging().entry();
    boolean recalls = character == '\r' && unit.paging().hasSent() && !recalled;
    recalled = recalls;
    if (recalls) {
      return List.of();
    }
    switch (character) {
      case '\r' -> {
        return unit.press(KeyNames.PAGE);
      }
      case '\013' -> {
        return unit.press(KeyNames.ENTER);
      }
      case '\003' -> {
        return unit.press(KeyNames.CLEAR);
      }
      case '\b' -> {
        if (unit.paging().isPending()) {
          entry.backspace();
        }
      }
      default -> {
        if (entry.messaging().isEmpty()) {
          return unit.press(String.valueOf(character));
        }
        entry.addToMessage(character, true);
      }
    }
    return List.of();
  }

  private String prompt() {
    KeypadEntry entry = unit.paging().entry();
    if (entry.messaging().isPresent()) {
      return "Enter message: " + entry.message();
    }
    return "Enter capcode: " + (unit.paging().hasSent() && !recalled ? "" : entry.keys());
  }
}
