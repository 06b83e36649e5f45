package org.tonebench.analysis.pagers;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.format.KnownCodes;
import org.tonebench.signal.twotone.TimedCode;

/** The codes of a system's pagers, for a decoder to try first. */
public final class SystemCodes implements KnownCodes {
  /** A longer wait would hold up every page of a live stream. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

  private final SignatureIndex<DecoderGroup> index = new SignatureIndex<>();
  private Duration longestGap = Duration.ZERO;

  public SystemCodes(PagerPopulation pagers) {
    for (DecoderGroup group : pagers.decoderGroups()) {
      MonitoredAddress monitored = group.first();
      if (!monitored.code().tones().isEmpty()) {
        index.add(monitored.code(), monitored.limits(), group);
      }
      if (monitored.code() instanceof TimedCode pair) {
        longestGap =
            Durations.max(longestGap, pair.timing().gap().plus(monitored.limits().gapSlack()));
      }
    }
  }

  @Override
  public List<PagerCode> answering(Reception heard) {
    return index.find(heard).stream()
        .sorted(Comparator.comparingInt(DecoderGroup::place))
        .map(DecoderGroup::first)
        .filter(monitored -> monitored.code().answers(heard, monitored.limits()))
        .map(MonitoredAddress::code)
        .toList();
  }

  @Override
  public Duration longestGap() {
    return Durations.min(longestGap, LONGEST_WAIT);
  }
}
