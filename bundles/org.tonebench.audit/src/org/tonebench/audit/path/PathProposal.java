package org.tonebench.audit.path;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.path.AudioFilter;

/**
 * The radio path of one frequency, as far as a recording shows it.
 *
 * @param filters those that the tones' levels call for
 * @param notes what it rests on, and what the recording cannot tell, as whole sentences
 */
public record PathProposal(
    Optional<Channel> channel,
    List<AudioFilter> filters,
    Optional<Duration> opensAfter,
    List<String> notes) {
  /** {@code path { high-pass 300 Hz tilt -6 dB }}; empty where there is nothing to propose. */
  public Optional<String> text() {
    List<String> settings = new ArrayList<>();
    for (AudioFilter filter : filters) {
      settings.add(filter.text().replace(".0 Hz", " Hz"));
      if (filter instanceof AudioFilter.HighPass high
          && high.order() != AudioFilter.HighPass.USUAL_ORDER) {
        settings.add("high-pass-order " + high.order());
      } else if (filter instanceof AudioFilter.LowPass low
          && low.order() != AudioFilter.LowPass.USUAL_ORDER) {
        settings.add("low-pass-order " + low.order());
      } else if (filter instanceof AudioFilter.NotchFilter notch
          && !notch.width().equals(AudioFilter.NotchFilter.USUAL_WIDTH)) {
        settings.add("notch-width " + Math.round(notch.width().hertz()) + " Hz");
      }
    }
    opensAfter.ifPresent(time -> settings.add("opens-after " + Durations.text(time)));
    return settings.isEmpty()
        ? Optional.empty()
        : Optional.of("path { " + String.join("  ", settings) + " }");
  }
}
