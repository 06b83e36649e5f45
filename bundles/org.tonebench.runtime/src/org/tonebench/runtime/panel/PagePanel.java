package org.tonebench.runtime.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.keyup.KeyUp;

/** Named buttons, and the key-ups that they make. Threads may share it. */
public final class PagePanel {
  /** Joins the names of a stack that is made on the spot. */
  public static final String JOIN = "+";

  private final PanelSettings settings;
  private final int longestName;
  private final Map<String, PanelButton> byName = new LinkedHashMap<>();
  private final Map<String, PanelButton> byNumber = new HashMap<>();

  /** The names must differ, and each stack must name only page buttons among these. */
  public PagePanel(PanelSettings settings, List<PanelButton> buttons) {
    this.settings = settings;
    longestName = buttons.stream().mapToInt(button -> button.name().length() + 1).max().orElse(0);
    for (PanelButton button : buttons) {
      byName.put(button.name(), button);
      if (!button.number().isEmpty()) {
        byNumber.putIfAbsent(button.number(), button);
      }
    }
  }

  public PanelSettings settings() {
    return settings;
  }

  public List<PanelButton> buttons() {
    return List.copyOf(byName.values());
  }

  public Optional<PanelButton> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Optional<PanelButton> numbered(String number) {
    return Optional.ofNullable(byNumber.get(number));
  }

  /**
   * The buttons that keys stand for. A name may hold a {@code +} of its own, so the longest name is
   * taken first. Only an exact name will do, since a near miss would page somebody else.
   *
   * @throws Refusal if a name is unknown
   */
  public List<PanelButton> pressedBy(String keys) {
    List<PanelButton> pressed = new ArrayList<>();
    for (int from = 0; from <= keys.length(); ) {
      int end = keys.indexOf(JOIN, from + longestName);
      end = end < 0 ? keys.length() : end;
      while (namedLoosely(keys.substring(from, end)).isEmpty()
          && keys.lastIndexOf(JOIN, end - 1) >= from) {
        end = keys.lastIndexOf(JOIN, end - 1);
      }
      String name = keys.substring(from, end);
      pressed.add(namedLoosely(name).orElseThrow(() -> unknown(name.strip())));
      from = end + 1;
    }
    return pressed;
  }

  /** The page buttons that a button sends, in order. */
  public List<PanelButton.PageButton> pagesOf(PanelButton button) {
    if (button instanceof PanelButton.StackButton stack) {
      return stack.entries().stream()
          .map(name -> (PanelButton.PageButton) named(name).orElseThrow(() -> unknown(name)))
          .toList();
    }
    return List.of((PanelButton.PageButton) button);
  }

  /**
   * The pages of some buttons with the pauses between them, and nothing else.
   *
   * @param message empty for none; it goes to those pages that can show one
   * @throws Refusal if they are more than the stack limit, or none can show the message
   */
  public Transmission pages(List<PanelButton> pressed, String message) {
    List<KeyUpPart> parts = new ArrayList<>();
    for (PanelButton button : pressed) {
      Duration pause = settings.stackGap();
      for (PanelButton.PageButton page : pagesOf(button)) {
        if (!parts.isEmpty() && !pause.isZero()) {
          parts.add(Signal.silence(pause));
        }
        parts.add(new Page(page.code(), page.code().carriesMessage() ? message : ""));
        pause = button instanceof PanelButton.StackButton stack ? stack.gap() : pause;
      }
    }
    Transmission pages = Transmission.of(parts);
    List<Page> sent = pages.pages();
    if (!settings.allowsStackOf(sent.size())) {
      throw new Refusal(
          "that is "
              + sent.size()
              + " pages on one key-up, and the stack-limit is "
              + settings.stackLimit().orElseThrow());
    }
    if (!message.isEmpty() && sent.stream().allMatch(page -> page.message().isEmpty())) {
      throw new Refusal(
          pressed.get(0).name()
              + " cannot take a message: "
              + sent.get(0).code().text()
              + " carries none");
    }
    return pages;
  }

  /**
   * A whole key-up with no guard: the delay, the pages, the alert, the talk time and the station
   * ID. The alert and the talk time are left out where no page opens a loudspeaker.
   *
   * @param identify whether the station ID is due
   */
  public Transmission keyUp(Transmission pages, boolean identify) {
    boolean voice = takesVoice(pages);
    return new KeyUp(
            settings.keyUpDelay(),
            settings.alert().filter(any -> voice),
            Optional.of(Signal.silence(settings.talkTime()))
                .filter(any -> voice && !settings.talkTime().isZero()),
            identify ? settings.stationIdSignal() : Optional.empty(),
            false)
        .around(pages);
  }

  /** Whether any of the pages opens a loudspeaker. */
  public static boolean takesVoice(Transmission pages) {
    Signal nothing = Signal.silence(Duration.ZERO);
    return pages.pages().stream()
        .map(Page::code)
        .anyMatch(code -> !code.tones().isEmpty() || !code.framed(nothing).length().isZero());
  }

  private Optional<PanelButton> namedLoosely(String name) {
    return named(name).or(() -> named(name.strip()));
  }

  private Refusal unknown(String name) {
    return new Refusal(
        name.isEmpty()
            ? "a name is missing; the keys are names, joined by " + JOIN
            : "there is no button called "
                + name
                + SpellingHints.hint(name, List.copyOf(byName.keySet())));
  }
}
