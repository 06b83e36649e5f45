package org.tonebench.runtime.panel;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.signal.air.Transmission;

/** Makes the key-ups of one Runtime encoder, as they go on the air. Threads may share it. */
public record StationKeyer(StationProfile profile, PagePanel panel) {
  public StationKeyer(StationProfile profile) {
    this(profile, profile.panel());
  }

  /**
   * The whole key-up for some keys, with its guard.
   *
   * @param keys names, joined by {@code +}
   * @param message empty for none
   * @param identify whether the station ID is due
   * @throws Refusal if the encoder cannot send that
   */
  public Transmission keyUp(String keys, String message, boolean identify) {
    return profile.guarded(panel.keyUp(panel.pages(panel.pressedBy(keys), message), identify));
  }

  /** Whether these are keys that it has buttons for. */
  public boolean has(String keys) {
    return Stream.of(keys.split(Pattern.quote(PagePanel.JOIN), -1))
            .allMatch(name -> panel.named(name.strip()).isPresent())
        || panel.named(keys).isPresent();
  }
}
