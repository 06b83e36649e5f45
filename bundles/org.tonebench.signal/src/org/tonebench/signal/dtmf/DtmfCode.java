package org.tonebench.signal.dtmf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.ToneRules;

/**
 * A string of DTMF keys.
 *
 * @param on how long each key sounds
 * @param off the silence between two keys
 * @param keypad the standard frequencies, Knox's, or those that one encoder's chip makes
 */
public record DtmfCode(String keys, Duration on, Duration off, DtmfKeypad keypad)
    implements PagerCode {
  public static final String FORMAT = "dtmf";
  public static final Duration DEFAULT_ON = Duration.ofMillis(100);
  public static final Duration DEFAULT_OFF = Duration.ofMillis(100);

  /** The shortest key, and the shortest pause, that a telephone receiver has to accept. */
  public static final Duration SHORTEST = Duration.ofMillis(40);

  /** The pause of siren encoders. */
  static final Duration SHORTEST_OFF = Duration.ofMillis(20);

  static final Duration LONGEST_KEY = Duration.ofMinutes(1);
  static final Duration LONGEST_OFF = Duration.ofMillis(850);
  static final int MOST_KEYS = 10_000;

  public DtmfCode {
    keys = keys.toUpperCase(Locale.ROOT);
    ToneRules.requireSymbols(keys, DtmfKeypad.KEYS, "DTMF has the keys 0 to 9, A to D, * and #");
    if (keys.isEmpty() || keys.length() > MOST_KEYS) {
      throw new Refusal(
          "a DTMF address has from 1 to " + MOST_KEYS + " keys, not " + keys.length());
    }
    ToneRules.requireTime("a DTMF key", on, SHORTEST, LONGEST_KEY);
    ToneRules.requireTime("the pause between DTMF keys", off, SHORTEST_OFF, LONGEST_OFF);
  }

  public DtmfCode(String keys) {
    this(keys, DEFAULT_ON, DEFAULT_OFF);
  }

  public DtmfCode(String keys, Duration on, Duration off) {
    this(keys, on, off, DtmfKeypad.STANDARD);
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String text() {
    return FORMAT
        + (seriesName().isEmpty() ? "" : " " + seriesName())
        + " \""
        + keys
        + "\""
        + (on.equals(DEFAULT_ON) ? "" : " tone-length " + Durations.millisText(on))
        + (off.equals(DEFAULT_OFF) ? "" : " pause " + Durations.millisText(off));
  }

  @Override
  public String digits() {
    return keys;
  }

  /** Each key's low tone, then its high tone. */
  @Override
  public List<Frequency> tones() {
    List<Frequency> tones = new ArrayList<>();
    for (char key : keys.toCharArray()) {
      tones.addAll(keypad.tones(key));
    }
    return List.copyOf(tones);
  }

  /** A pause follows the last key too, so that pages sent back to back keep their keys apart. */
  @Override
  public Signal signal(String message) {
    checkMessage(message);
    List<SignalSegment> segments = new ArrayList<>();
    for (char key : keys.toCharArray()) {
      segments.add(new SignalSegment.Tone(keypad.tones(key), on));
      segments.add(new SignalSegment.Silence(off));
    }
    return new Signal(segments);
  }

  @Override
  public boolean answers(Reception heard, DecoderTolerances limits) {
    return heard.pages().stream()
        .anyMatch(
            page ->
                page.page().code() instanceof DtmfCode sent
                    && hasSeriesOf(sent)
                    && sent.keys.contains(keys));
  }

  @Override
  public List<CodeSignature> signatures() {
    return List.of(new CodeSignature.SymbolSignature(FORMAT, keys));
  }

  /** A receiver decodes only the keys, whatever their timing and exact frequencies. */
  @Override
  public boolean sendsSameAs(PagerCode other) {
    return other instanceof DtmfCode code && hasSeriesOf(code) && code.keys.equals(keys);
  }

  @Override
  public Optional<PagerCode> runsInto(PagerCode next, Duration gap) {
    return next instanceof DtmfCode code
            && hasSeriesOf(code)
            && gap.plus(off).compareTo(longestPause(on)) <= 0
            && keys.length() + code.keys.length() <= MOST_KEYS
        ? Optional.of(new DtmfCode(keys + code.keys, Durations.max(on, code.on), code.off, keypad))
        : Optional.empty();
  }

  @Override
  public String seriesName() {
    return keypad.seriesName();
  }

  private boolean hasSeriesOf(DtmfCode other) {
    return seriesName().equals(other.seriesName());
  }

  /** The silence that ends a string. Keys that are held long are pressed by hand, and slowly. */
  static Duration longestPause(Duration longestKey) {
    return Durations.rounded(
        3.5 * Durations.seconds(longestKey), 1, Duration.ofMillis(900), Duration.ofMillis(3500));
  }
}
