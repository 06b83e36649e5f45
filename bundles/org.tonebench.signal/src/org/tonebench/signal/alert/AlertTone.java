package org.tonebench.signal.alert;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/**
 * A sound that follows a page to attract attention. The Model 15 manual names the three and gives
 * no figures, so the defaults are assumptions.
 *
 * @param low the beep's tone, and the lower tone of the others
 * @param period the time of one beep and its pause, one rise and fall, or one pair of tones
 */
public record AlertTone(
    AlertKind kind, Frequency low, Frequency high, Duration period, Duration length) {
  /** The three sounds. */
  public enum AlertKind {
    BEEP,
    SIREN,
    WARBLE
  }

  private static final Pattern SETTING =
      Pattern.compile("(low|high|period|length)\\s+([\\d.]+\\s*\\p{L}+)[\\s,]*");

  public static final AlertTone BEEP = of(AlertKind.BEEP, 1000, 1000, 500);
  public static final AlertTone SIREN = of(AlertKind.SIREN, 600, 1400, 1000);
  public static final AlertTone WARBLE = of(AlertKind.WARBLE, 800, 1500, 500);

  public AlertTone {
    ToneRules.requireTone(low);
    ToneRules.requireTone(high);
    ToneRules.requireTime(
        "an alert's period", period, Duration.ofMillis(50), Duration.ofSeconds(20));
    ToneRules.requireTime("an alert", length, period, Duration.ofMinutes(5));
  }

  /** Reads {@code siren}, or with settings {@code siren low 500 Hz high 1.2 kHz length 4 s}. */
  public static AlertTone named(String name) {
    String[] words = name.strip().split("[\\s,:]+", 2);
    AlertTone usual = usual(words[0]);
    return words.length == 1 ? usual : usual.with(words[1]);
  }

  private static AlertTone usual(String name) {
    return Stream.of(BEEP, SIREN, WARBLE)
        .filter(alert -> alert.kind.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("there is no alert " + name + "; there are beep, siren and warble"));
  }

  private AlertTone with(String settings) {
    Map<String, String> given = new HashMap<>();
    Matcher setting = SETTING.matcher(settings);
    for (int at = 0; at < settings.length(); at = setting.end()) {
      if (!setting.region(at, settings.length()).lookingAt()) {
        throw new Refusal(
            "an alert takes low, high, period and length, each with its unit, not '"
                + settings.substring(at)
                + "'");
      }
      given.put(setting.group(1), setting.group(2));
    }
    return new AlertTone(
        kind,
        Frequency.valueOf(given.getOrDefault("low", low.toString())),
        Frequency.valueOf(given.getOrDefault("high", high.toString())),
        Durations.parse(given.getOrDefault("period", Durations.text(period))),
        Durations.parse(given.getOrDefault("length", Durations.text(length))));
  }

  /** As many whole periods as fit its length. */
  public Signal signal() {
    Duration half = period.dividedBy(2);
    List<SignalSegment> once =
        switch (kind) {
          case BEEP -> List.of(SignalSegment.tone(low, half), new SignalSegment.Silence(half));
          case SIREN ->
              List.of(
                  new SignalSegment.Sweep(low, high, half),
                  new SignalSegment.Sweep(high, low, half));
          case WARBLE -> List.of(SignalSegment.tone(low, half), SignalSegment.tone(high, half));
        };
    return Signal.join(Collections.nCopies((int) length.dividedBy(period), new Signal(once)));
  }

  private static AlertTone of(AlertKind kind, double low, double high, int periodMillis) {
    return new AlertTone(
        kind,
        new Frequency(low),
        new Frequency(high),
        Duration.ofMillis(periodMillis),
        Duration.ofSeconds(2));
  }
}
