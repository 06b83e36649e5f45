package org.tonebench.analysis.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.directory.Directory;
import org.tonebench.devices.Destination;
import org.tonebench.devices.Watch;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;

/** All that a change to a target could mean for whoever carries or dials it, by topic. */
record Profile(Target.Kind kind, Map<String, Fact> facts) {
  /** Two facts differ by their meaning: one address can be written in several ways. */
  record Fact(String text, Object meaning) {
    static Fact of(String text) {
      return new Fact(text, text);
    }
  }

  static Map<String, Profile> allOf(Network network) {
    Map<Pager, List<Watch>> watches =
        network.watches().stream().collect(Collectors.groupingBy(Watch::pager));
    Map<String, Profile> profiles = new LinkedHashMap<>();
    for (Directory.Entry entry : Directory.of(network)) {
      Target target = entry.target();
      Map<String, Fact> facts = new LinkedHashMap<>();
      if (target.source() instanceof Pager pager && target.kind() == Target.Kind.PAGER) {
        List<Watch> own = watches.getOrDefault(pager, List.of());
        facts.put(
            "listens for",
            new Fact(
                joined(own.stream().map(Watch::text)),
                own.stream().map(Watch::code).collect(Collectors.toSet())));
        facts.put(
            "channel",
            Fact.of(joined(own.stream().map(Watch::channel).distinct().map(Profile::channel))));
        Optional.ofNullable(network.receivers().get(pager))
            .ifPresent(
                receiver -> facts.put("programming", new Fact("see its sheet", receiver.sheet())));
      } else {
        List<Destination> calls = target.calls();
        facts.put(
            "sends",
            new Fact(
                joined(calls.stream().map(Destination::text)),
                List.of(calls.stream().map(Destination::code).toList(), target.gap())));
        facts.put("alerts", Fact.of(joined(target.pagers().stream().map(Pager::getName).sorted())));
        facts.put("channel", Fact.of(channel(target.channel())));
      }
      facts.put("label", Fact.of(target.label()));
      entry
          .dial()
          .forEach(dial -> facts.put("keys on " + dial.unit().name(), Fact.of(dial.keys())));
      facts.values().removeIf(fact -> fact.text().isEmpty());
      profiles.put(target.name(), new Profile(target.kind(), facts));
    }
    return profiles;
  }

  List<String> lines() {
    return facts.entrySet().stream()
        .map(fact -> fact.getKey() + ": " + fact.getValue().text())
        .toList();
  }

  List<String> since(Profile old) {
    Fact none = Fact.of("none");
    List<String> lines = new ArrayList<>();
    Stream.concat(facts.keySet().stream(), old.facts.keySet().stream())
        .distinct()
        .forEach(
            topic -> {
              Fact before = old.facts.getOrDefault(topic, none);
              Fact now = facts.getOrDefault(topic, none);
              if (!before.meaning().equals(now.meaning())) {
                lines.add(
                    topic
                        + ": "
                        + now.text()
                        + (now.text().equals(before.text())
                            ? " (changed)"
                            : " (was " + before.text() + ")"));
              }
            });
    return lines;
  }

  private static String channel(Optional<Channel> channel) {
    return channel.map(Channel::getFrequency).map(Frequency::toString).orElse("")
        + Guards.of(channel).map(guard -> " guard " + guard.text()).orElse("");
  }

  private static String joined(Stream<String> items) {
    return items.collect(Collectors.joining(", "));
  }
}
