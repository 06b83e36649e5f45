package org.tonebench.tests.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Part;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.Air;

/** Who alerts, by brute force: each page is rendered and decoded, and every pager is asked. */
final class Listening {
  private Listening() {}

  /** What is decoded from the audio of some pages on one key-up. */
  static Reception hear(Optional<Channel> channel, List<Code> codes, java.time.Duration gap) {
    List<Part> parts = new ArrayList<>();
    for (Code code : codes) {
      if (!parts.isEmpty() && !gap.isZero()) {
        parts.add(Signal.silence(gap));
      }
      parts.add(Page.to(code));
    }
    return Air.listen(Guards.keyed(channel, Transmission.of(parts)));
  }

  /** The pagers on a frequency that answer, each with its limits changed as given. */
  static Set<String> alerted(
      Network network,
      Optional<Channel> channel,
      Reception heard,
      UnaryOperator<Acceptance> limits) {
    return network.watches().stream()
        .filter(watch -> Guards.meet(channel, watch.channel()))
        .filter(watch -> watch.rule().answers(heard, limits.apply(watch.limits())))
        .map(watch -> watch.pager().getName())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static Set<String> alerted(Network network, String name) {
    Target target = network.target(name);
    return alerted(
        network, target.channel(), Air.listen(target.transmission("")), UnaryOperator.identity());
  }

  static Set<String> meant(Target target) {
    return target.pagers().stream()
        .map(Pager::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Those who alert for a target and should not. */
  static Set<String> woken(Network network, String name) {
    Set<String> alerted = alerted(network, name);
    alerted.removeAll(meant(network.target(name)));
    return alerted;
  }
}
