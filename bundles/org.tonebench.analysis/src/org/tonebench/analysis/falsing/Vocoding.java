package org.tonebench.analysis.falsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.Ear;
import org.tonebench.analysis.Network;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;

/** What a P25 vocoder makes of tones. */
public final class Vocoding {
  static final double STEP_HERTZ = 31.25;

  /** A code's tones as they leave the vocoder on one frequency. */
  public record Rounded(Optional<Object> carrier, List<Frequency> tones) {}

  private final Map<Rounded, List<Ear>> ears = new HashMap<>();

  public Vocoding(Network network) {
    if (network.system().all(PagingSystem::getChannels).stream()
        .anyMatch(channel -> isOn(Optional.of(channel)))) {
      for (Ear ear : network.audience().ears()) {
        rounded(ear.first().channel(), ear.first().code())
            .ifPresent(key -> ears.computeIfAbsent(key, any -> new ArrayList<>()).add(ear));
      }
    }
  }

  public static boolean isOn(Optional<Channel> channel) {
    return channel.filter(known -> known.getVocoder() == Vocoder.P25).isPresent();
  }

  public static Frequency rounded(Frequency tone) {
    return new Frequency(Math.round(tone.hertz() / STEP_HERTZ) * STEP_HERTZ);
  }

  /** Empty for a code that does not go by steady tones. */
  public static Optional<Rounded> rounded(Optional<Channel> channel, Code code) {
    return Causes.isTonal(code)
        ? Optional.of(
            new Rounded(
                Guards.carrier(channel), code.tones().stream().map(Vocoding::rounded).toList()))
        : Optional.empty();
  }

  /** Whether the two tones of a code leave the vocoder as one. */
  public static boolean blurs(Optional<Channel> channel, Code code) {
    List<Frequency> tones = code.tones();
    return isOn(channel)
        && tones.size() == 2
        && Causes.isTonal(code)
        && !tones.get(0).equals(tones.get(1))
        && rounded(tones.get(0)).equals(rounded(tones.get(1)));
  }

  /** The ears on other tones that the vocoder makes the same as those of a page on a channel. */
  public List<Ear> merged(Optional<Channel> channel, Code sent) {
    if (!isOn(channel)) {
      return List.of();
    }
    Optional<Guard> guard = Guards.of(channel);
    return rounded(channel, sent)
        .map(key -> ears.getOrDefault(key, List.of()))
        .orElse(List.of())
        .stream()
        .filter(ear -> !ear.first().code().tones().equals(sent.tones()))
        .filter(
            ear ->
                Guards.of(ear.first().channel())
                    .map(needed -> guard.filter(needed::opensFor).isPresent())
                    .orElse(true))
        .toList();
  }
}
