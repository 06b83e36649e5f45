package org.tonebench.tests.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** Who alerts, by brute force: each page is rendered and decoded, and every pager is asked. */
final class AudioOracle {
  private AudioOracle() {}

  /** What is decoded from the audio of some pages on one key-up. */
  static Reception hear(Optional<Channel> channel, List<PagerCode> codes, java.time.Duration gap) {
    List<KeyUpPart> parts = new ArrayList<>();
    for (PagerCode code : codes) {
      if (!parts.isEmpty() && !gap.isZero()) {
        parts.add(Signal.silence(gap));
      }
      parts.add(Page.to(code));
    }
    return RadioLink.decode(ChannelGuards.keyed(channel, Transmission.of(parts)));
  }

  /** The pagers on a frequency that answer, each with its limits changed as given. */
  static Set<String> alerted(
      ResolvedSystem resolved,
      Optional<Channel> channel,
      Reception heard,
      UnaryOperator<DecoderTolerances> limits) {
    return resolved.monitoredAddresses().stream()
        .filter(monitored -> ChannelGuards.meet(channel, monitored.channel()))
        .filter(monitored -> monitored.rule().answers(heard, limits.apply(monitored.limits())))
        .map(monitored -> monitored.pager().getName())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static Set<String> alerted(ResolvedSystem resolved, String name) {
    PagingTarget target = resolved.target(name);
    return alerted(
        resolved,
        target.channel(),
        RadioLink.decode(target.transmission("")),
        UnaryOperator.identity());
  }

  static Set<String> meant(PagingTarget target) {
    return target.pagers().stream()
        .map(Pager::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Those who alert for a target and should not. */
  static Set<String> woken(ResolvedSystem resolved, String name) {
    Set<String> alerted = alerted(resolved, name);
    alerted.removeAll(meant(resolved.target(name)));
    return alerted;
  }
}
