package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.guard.Dcs;

/**
 * Reports channels on one frequency that hear each other. Each is reported once, against an earlier
 * one.
 */
final class ChannelCheck {
  private static final int DCS_CODES = 512;

  private ChannelCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    Map<Frequency, Map<Optional<Guard>, Channel>> earlier = new HashMap<>();
    List<Finding> found = new ArrayList<>();
    List<Channel> channels = resolved.system().all(PagingSystem::getChannels);
    for (Channel channel : channels) {
      if (channel.getFrequency() != null) {
        Map<Optional<Guard>, Channel> byGuard =
            earlier.computeIfAbsent(channel.getFrequency(), key -> new LinkedHashMap<>());
        byGuard.values().stream()
            .flatMap(other -> compare(other, channel).stream())
            .min(Comparator.comparing(Finding::severity))
            .map(
                finding ->
                    finding.kind() == PlanFinding.EQUIVALENT_GUARDS
                        ? otherCode(channel, channels).map(finding::with).orElse(finding)
                        : finding)
            .ifPresent(found::add);
        byGuard.putIfAbsent(ChannelGuards.of(Optional.of(channel)), channel);
      }
    }
    return found;
  }

  /** For a channel with a DCS code: a standard one that is not yet heard on its frequency. */
  private static Optional<SuggestedFix> otherCode(Channel channel, List<Channel> channels) {
    List<Guard> taken =
        channels.stream()
            .filter(other -> channel.getFrequency().equals(other.getFrequency()))
            .flatMap(other -> ChannelGuards.of(Optional.of(other)).stream())
            .toList();
    return IntStream.range(0, channel.getGuard().getDcs() == null ? 0 : DCS_CODES)
        .mapToObj(number -> new Dcs(Integer.toOctalString(number), false))
        .filter(code -> code.isStandard() && taken.stream().noneMatch(code::opensFor))
        .findFirst()
        .map(
            code ->
                SuggestedFix.replacing(
                    "Use guard " + code.text(), ModelPlace.of(channel.getGuard()), code.text()));
  }

  private static Optional<Finding> compare(Channel first, Channel second) {
    Optional<Guard> one = ChannelGuards.of(Optional.of(first));
    Optional<Guard> other = ChannelGuards.of(Optional.of(second));
    List<String> names = List.of(first.getName(), second.getName());
    String both = "channels " + EnglishText.and(names) + " are both on " + second.getFrequency();
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      String result =
          one.equals(other)
              ? one.map(guard -> " with guard " + guard.text()).orElse("")
                  + ", so their pagers hear each other's pages"
              : ", and "
                  + names.get(one.isEmpty() ? 0 : 1)
                  + " has no guard, so its pagers hear the pages of both";
      return Optional.of(
          Finding.of(
                  PlanFinding.SHARED_FREQUENCY,
                  ModelPlace.of(second, SystemPackage.Literals.CHANNEL__FREQUENCY),
                  both + result)
              .about(names));
    }
    return one.get().opensFor(other.get()) || other.get().opensFor(one.get())
        ? Optional.of(
            Finding.of(
                    PlanFinding.EQUIVALENT_GUARDS,
                    ModelPlace.of(second.getGuard()),
                    both
                        + ", and their guards "
                        + one.get().text()
                        + " and "
                        + other.get().text()
                        + " are one signal to a receiver, so they keep nothing apart")
                .about(names))
        : Optional.empty();
  }
}
