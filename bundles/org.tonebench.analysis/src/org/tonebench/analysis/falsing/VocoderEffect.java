package org.tonebench.analysis.falsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Vocoder;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.path.VocoderKind;

/** What a P25 vocoder makes of tones. */
public final class VocoderEffect {

  private VocoderEffect() {}

  public static boolean isOn(Optional<Channel> channel) {
    return channel.filter(known -> known.getVocoder() != Vocoder.NONE).isPresent();
  }

  /** A merge is certain where the phase is named, and else depends on the system. */
  public static Severity severityOn(Optional<Channel> channel) {
    return ChannelPaths.vocoder(channel).isPhaseNamed() ? Severity.ERROR : Severity.WARNING;
  }

  /** Whether P25 radios are documented to decode such a code. */
  public static boolean isDocumented(PagerCode code) {
    return FalsingCauses.isTonal(code) && code.tones().size() <= 2;
  }

  /** {@code 553.9 Hz and 569.1 Hz both become 562.5 Hz in Phase 2 and 566.0 Hz in Phase 1}. */
  public static String mergeText(VocoderKind vocoder, Frequency one, Frequency other) {
    List<String> results = new ArrayList<>();
    for (ToneGrid grid : vocoder.grids()) {
      if (grid.merges(one, other)) {
        grid.standardOf(one)
            .ifPresent(
                tone ->
                    results.add(0, tone + (vocoder.isPhaseNamed() ? "" : " in " + grid.title())));
      }
    }
    return one + " and " + other + " both become " + EnglishText.and(results);
  }

  /** Whether a pager would sleep through a page, were it not for the vocoder on its way. */
  public static boolean isToBlame(
      Optional<Channel> channel, PagerCode sent, MonitoredAddress monitored) {
    return (isOn(channel) || monitored.limits().grid().isPresent())
        && !monitored
            .rule()
            .answers(
                DistinctPage.heard(
                    channel, sent, ChannelPaths.of(channel).opened().withVocoder(VocoderKind.NONE)),
                monitored.limits().withGrid(Optional.empty()));
  }
}
