package org.tonebench.analysis.falsing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;

/** What a P25 vocoder makes of tones. */
public final class VocoderEffect {
  static final double STEP_HERTZ = 31.25;

  /** A code's tones as they leave the vocoder on one frequency. */
  public record RoundedTones(Optional<Object> carrier, List<Frequency> tones) {}

  private final Map<RoundedTones, List<DecoderGroup>> decoderGroups = new HashMap<>();

  public VocoderEffect(ResolvedSystem resolved) {
    if (resolved.system().all(PagingSystem::getChannels).stream()
        .anyMatch(channel -> isOn(Optional.of(channel)))) {
      for (DecoderGroup decoderGroup : resolved.pagerPopulation().decoderGroups()) {
        rounded(decoderGroup.first().channel(), decoderGroup.first().code())
            .ifPresent(
                key ->
                    decoderGroups.computeIfAbsent(key, any -> new ArrayList<>()).add(decoderGroup));
      }
    }
  }

  public static boolean isOn(Optional<Channel> channel) {
    return channel.filter(known -> known.getVocoder() != Vocoder.NONE).isPresent();
  }

  public static Frequency rounded(Frequency tone) {
    return new Frequency(Math.round(tone.hertz() / STEP_HERTZ) * STEP_HERTZ);
  }

  /** Empty for a code that does not go by steady tones. */
  public static Optional<RoundedTones> rounded(Optional<Channel> channel, PagerCode code) {
    return FalsingCauses.isTonal(code)
        ? Optional.of(
            new RoundedTones(
                ChannelGuards.carrier(channel),
                code.tones().stream().map(VocoderEffect::rounded).toList()))
        : Optional.empty();
  }

  /** Whether the two tones of a code leave the vocoder as one. */
  public static boolean blurs(Optional<Channel> channel, PagerCode code) {
    List<Frequency> tones = code.tones();
    return isOn(channel)
        && tones.size() == 2
        && FalsingCauses.isTonal(code)
        && !tones.get(0).equals(tones.get(1))
        && rounded(tones.get(0)).equals(rounded(tones.get(1)));
  }

  /**
   * The decoder groups whose tones differ from a page's as written, but are equal to them after the
   * vocoder.
   */
  public List<DecoderGroup> merged(Optional<Channel> channel, PagerCode sent) {
    if (!isOn(channel)) {
      return List.of();
    }
    Optional<Guard> guard = ChannelGuards.of(channel);
    return rounded(channel, sent)
        .map(key -> decoderGroups.getOrDefault(key, List.of()))
        .orElse(List.of())
        .stream()
        .filter(decoderGroup -> !decoderGroup.first().code().tones().equals(sent.tones()))
        .filter(
            decoderGroup ->
                ChannelGuards.of(decoderGroup.first().channel())
                    .map(needed -> guard.filter(needed::opensFor).isPresent())
                    .orElse(true))
        .toList();
  }
}
