package org.tonebench.audit.path;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.Durations;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.SystemPackage.Literals;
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
  /**
   * One setting of a path.
   *
   * @param isUsual whether it is a filter's usual shape, which need not be written
   */
  public record PathSetting(EStructuralFeature feature, String value, boolean isUsual) {
    /** {@code high-pass 300 Hz}. */
    public String text() {
      return feature.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + " " + value;
    }
  }

  /** All that was measured, with each filter's shape. */
  public List<PathSetting> settings() {
    List<PathSetting> settings = new ArrayList<>();
    for (AudioFilter filter : filters) {
      String value = filter.text().replace(".0 Hz", " Hz").split(" ", 2)[1];
      if (filter instanceof AudioFilter.HighPass high) {
        settings.add(new PathSetting(Literals.CHANNEL_PATH__HIGH_PASS, value, false));
        settings.add(
            new PathSetting(
                Literals.CHANNEL_PATH__HIGH_PASS_ORDER,
                String.valueOf(high.order()),
                high.order() == AudioFilter.HighPass.USUAL_ORDER));
      } else if (filter instanceof AudioFilter.LowPass low) {
        settings.add(new PathSetting(Literals.CHANNEL_PATH__LOW_PASS, value, false));
        settings.add(
            new PathSetting(
                Literals.CHANNEL_PATH__LOW_PASS_ORDER,
                String.valueOf(low.order()),
                low.order() == AudioFilter.LowPass.USUAL_ORDER));
      } else if (filter instanceof AudioFilter.NotchFilter notch) {
        settings.add(new PathSetting(Literals.CHANNEL_PATH__NOTCH, value, false));
        settings.add(
            new PathSetting(
                Literals.CHANNEL_PATH__NOTCH_WIDTH,
                Math.round(notch.width().hertz()) + " Hz",
                notch.width().equals(AudioFilter.NotchFilter.USUAL_WIDTH)));
      } else {
        settings.add(new PathSetting(Literals.CHANNEL_PATH__TILT, value, false));
      }
    }
    opensAfter.ifPresent(
        time ->
            settings.add(
                new PathSetting(Literals.CHANNEL_PATH__OPENS_AFTER, Durations.text(time), false)));
    return settings;
  }

  /** {@code path { high-pass 300 Hz tilt -6 dB }}; empty where there is nothing to propose. */
  public Optional<String> text() {
    List<String> written =
        settings().stream().filter(setting -> !setting.isUsual()).map(PathSetting::text).toList();
    return written.isEmpty()
        ? Optional.empty()
        : Optional.of("path { " + String.join(" ", written) + " }");
  }
}
