package org.tonebench.runtime.panel;

import java.util.List;
import java.util.Optional;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Transmission;

/**
 * One Runtime encoder of the system, as encoder.jar holds it.
 *
 * @param label empty where it has none
 * @param channel its channel's name; empty in a system that has no channels
 * @param testTone a steady tone that wakes no pager on the frequency, if one was found
 */
public record StationProfile(
    String name,
    String label,
    String channel,
    Optional<Frequency> frequency,
    Optional<Guard> guard,
    PanelSettings settings,
    List<PanelButton> buttons,
    StackingRules stacking,
    Optional<Frequency> testTone) {

  /** Indexes the buttons, so a caller keeps the result. */
  public PagePanel panel() {
    return new PagePanel(settings, buttons);
  }

  /**
   * A key-up with the channel's guard. Data alone is keyed straight onto the carrier, with none.
   */
  public Transmission guarded(Transmission keyUp) {
    boolean tones = keyUp.pages().stream().anyMatch(page -> !page.code().tones().isEmpty());
    return keyUp.withGuard(guard.filter(any -> tones));
  }
}
