package org.tonebench.devices.console.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonebench.base.Refusal;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.EncoderEmulator;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.signal.air.Transmission;

/**
 * A panel of buttons with PAGE and CLEAR. Buttons are sent in the order in which they were pressed,
 * and a second press takes one back. It keeps no clock, so the station ID is due at every key-up.
 */
public class PanelEmulator implements EncoderEmulator {
  private static final String PAGE = "<page>";
  private static final String CLEAR = "<clear>";
  private static final String PREVIOUS = "<previous>";
  private static final String NEXT = "<next>";
  private static final String READY = "ready";
  private static final int ACROSS = 3;
  private static final int SHOWN = 8 * ACROSS;

  private final PagePanel panel;
  private final List<String> names;
  private final List<PanelButton> chosen = new ArrayList<>();
  private int firstShown;
  private String status = READY;
  private String typed = "";

  public PanelEmulator(PagePanel panel) {
    this.panel = panel;
    names = panel.buttons().stream().map(PanelButton::name).toList();
  }

  @Override
  public List<Transmission> dial(String keys, String message) {
    chosen.clear();
    return send(panel.pressedBy(withoutPageKey(keys)), message);
  }

  @Override
  public AirTime airTime(String keys, String message) {
    Transmission pages = panel.pages(panel.pressedBy(withoutPageKey(keys)), message);
    AirTime whole = AirTime.of(List.of(panel.keyUp(pages, false)));
    Duration talk = PagePanel.takesVoice(pages) ? panel.settings().talkTime() : Duration.ZERO;
    return new AirTime(whole.keyUp(), whole.signal().minus(talk), talk, whole.codes());
  }

  @Override
  public Optional<AirTime.StationId> stationId() {
    return panel
        .settings()
        .stationIdSignal()
        .map(id -> new AirTime.StationId(id.length(), panel.settings().idInterval()));
  }

  /** A large panel shows some of its buttons at a time. Any button can be pressed by its name. */
  @Override
  public List<List<String>> keypad() {
    List<List<String>> rows = new ArrayList<>();
    int end = Math.min(names.size(), firstShown + SHOWN);
    for (int at = firstShown; at < end; at += ACROSS) {
      rows.add(names.subList(at, Math.min(end, at + ACROSS)));
    }
    if (names.size() > SHOWN) {
      rows.add(List.of(PREVIOUS, NEXT));
    }
    rows.add(List.of(CLEAR, PAGE));
    return rows;
  }

  @Override
  public List<Transmission> press(String key) {
    status = READY;
    switch (key) {
      case PAGE -> {
        return sendChosen();
      }
      case CLEAR -> chosen.clear();
      case PREVIOUS -> firstShown = Math.max(0, firstShown - SHOWN);
      case NEXT -> firstShown += firstShown + SHOWN < names.size() ? SHOWN : 0;
      default -> panel.pressedBy(key).forEach(this::toggle);
    }
    return List.of();
  }

  @Override
  public List<String> latched() {
    return chosen.stream().map(PanelButton::name).toList();
  }

  @Override
  public void typeMessage(String message) {
    typed = message;
  }

  @Override
  public String display() {
    return joined(chosen);
  }

  @Override
  public String status() {
    return status;
  }

  /** Other makes' keys may end in PAGE, so these may too. */
  protected static String withoutPageKey(String keys) {
    return keys.replaceFirst("(?i)" + PAGE + "\\h*$", "");
  }

  private void toggle(PanelButton button) {
    if (!chosen.remove(button)) {
      chosen.add(button);
    }
  }

  private List<Transmission> sendChosen() {
    if (chosen.isEmpty()) {
      status = "choose a button first";
      return List.of();
    }
    try {
      boolean shown =
          chosen.stream()
              .flatMap(button -> panel.pagesOf(button).stream())
              .anyMatch(page -> page.code().carriesMessage());
      List<Transmission> sent = send(chosen, shown ? typed : "");
      chosen.clear();
      return sent;
    } catch (Refusal refusal) {
      status = "not sent: " + refusal.reason();
      return List.of();
    }
  }

  private List<Transmission> send(List<PanelButton> pressed, String message) {
    Transmission keyUp = panel.keyUp(panel.pages(pressed, message), true);
    status = "sent " + joined(pressed);
    return List.of(keyUp);
  }

  private static String joined(List<PanelButton> buttons) {
    return buttons.stream().map(PanelButton::name).collect(Collectors.joining(PagePanel.JOIN));
  }
}
