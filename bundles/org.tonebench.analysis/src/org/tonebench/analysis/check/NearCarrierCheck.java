package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Decimals;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.path.ChannelWidth;

/**
 * Finds channels whose frequencies differ, and yet lie so near that their pagers hear each other.
 * Every other check takes such channels to be apart, so a rounded frequency would hide falsing.
 */
final class NearCarrierCheck {
  private NearCarrierCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    List<Channel> channels = resolved.system().all(PagingSystem::getChannels);
    if (channels.size() < 2) {
      return List.of();
    }
    Set<Channel> paged =
        resolved.monitoredAddresses().stream()
            .flatMap(address -> address.channel().stream())
            .collect(Collectors.toSet());
    TreeMap<Frequency, Channel> widest = new TreeMap<>();
    for (Channel channel : channels) {
      if (channel.getFrequency() != null && paged.contains(channel)) {
        widest.merge(
            channel.getFrequency(),
            channel,
            BinaryOperator.maxBy(Comparator.comparing(NearCarrierCheck::bandwidth)));
      }
    }
    List<Channel> rising = List.copyOf(widest.values());
    List<Finding> found = new ArrayList<>();
    for (int at = 1; at < rising.size(); at++) {
      compare(rising.get(at - 1), rising.get(at)).ifPresent(found::add);
    }
    return found;
  }

  private static Optional<Finding> compare(Channel lower, Channel higher) {
    long apart = Math.round(higher.getFrequency().hertz() - lower.getFrequency().hertz());
    if (2 * apart >= Math.max(bandwidth(lower), bandwidth(higher))) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.of(
                PlanFinding.NEAR_FREQUENCY,
                ModelPlace.of(higher, SystemPackage.Literals.CHANNEL__FREQUENCY),
                "channel %s on %s is only %s kHz from %s on %s, so their pagers would hear each other, and that is not checked"
                    .formatted(
                        higher.getName(),
                        higher.getFrequency(),
                        Decimals.text(apart / 1000.0, 0, 3),
                        lower.getName(),
                        lower.getFrequency()))
            .about(List.of(lower.getName(), higher.getName())));
  }

  private static double bandwidth(Channel channel) {
    return ChannelPaths.width(Optional.of(channel)).orElse(ChannelWidth.NARROW).bandwidth().hertz();
  }
}
