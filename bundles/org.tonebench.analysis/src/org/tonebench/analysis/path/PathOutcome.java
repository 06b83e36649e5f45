package org.tonebench.analysis.path;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.text.EnglishText;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.path.VocoderKind;

/** What a radio path makes of one code, in words. */
public final class PathOutcome {
  private PathOutcome() {}

  /**
   * Each tone as it arrives: {@code 600.9 Hz, 2260.0 Hz at -3 dB}. Empty where the code arrives as
   * it is sent.
   */
  public static Optional<String> of(RadioPath path, PagerCode code) {
    if (path.opened().isWire()) {
      return Optional.empty();
    }
    if (code.tones().isEmpty()) {
      return path.hasVocoder()
          ? Optional.of("nothing, since data does not pass a vocoder")
          : Optional.empty();
    }
    boolean single = !code.signal("").steadyTones().isEmpty();
    List<Frequency> tones = code.tones().stream().distinct().toList();
    List<String> arriving =
        tones.stream()
            .map(tone -> tone(single ? path : path.withVocoder(VocoderKind.NONE), tone))
            .toList();
    return arriving.equals(tones.stream().map(Frequency::toString).toList())
        ? Optional.empty()
        : Optional.of(String.join(", ", arriving));
  }

  private static String tone(RadioPath path, Frequency sent) {
    if (path.arriving(sent).isEmpty()) {
      return sent + " is lost";
    }
    long level = -Math.round(path.lossAt(sent).value());
    return EnglishText.or(
            path.onEachGrid().stream()
                .flatMap(onGrid -> onGrid.arriving(sent).stream())
                .map(Frequency::toString)
                .distinct()
                .toList())
        + (level == 0 ? "" : " at " + (level > 0 ? "+" : "") + level + " dB");
  }
}
