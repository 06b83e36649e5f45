package org.tonebench.analysis.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.directory.DiallingDirectory;
import org.tonebench.analysis.fleet.HeldAddress;
import org.tonebench.analysis.fleet.HeldChannel;
import org.tonebench.analysis.fleet.PagerFleet;
import org.tonebench.analysis.fleet.PagerProgram;
import org.tonebench.analysis.path.PathOutcome;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;

/**
 * What a pager's carrier or a dispatcher needs to know of a target, by topic, for comparing two
 * versions.
 */
record TargetFacts(PagingTarget.TargetKind kind, Map<String, TargetFact> facts) {
  /**
   * Facts are compared by {@code meaning}, not by text, since one address can be written in several
   * ways.
   */
  record TargetFact(String text, Object meaning) {
    static TargetFact of(String text) {
      return new TargetFact(text, text);
    }
  }

  /** What a fact is where it is left out, if that is not "none". */
  private static final Map<String, String> UNSTATED =
      Map.of("hears", "the tones as they are sent", "count", "1", "locked", "no");

  static Map<String, TargetFacts> allOf(ResolvedSystem resolved) {
    Map<Pager, List<MonitoredAddress>> monitoredAddresses =
        resolved.monitoredAddresses().stream()
            .collect(Collectors.groupingBy(MonitoredAddress::pager));
    Map<String, TargetFacts> allFacts = new LinkedHashMap<>();
    for (DiallingDirectory.DirectoryEntry entry : DiallingDirectory.of(resolved)) {
      PagingTarget target = entry.target();
      Map<String, TargetFact> facts = new LinkedHashMap<>();
      if (target.source() instanceof Pager pager
          && target.kind() == PagingTarget.TargetKind.PAGER) {
        addHearingFacts(pager, monitoredAddresses.getOrDefault(pager, List.of()), facts);
        Optional.ofNullable(resolved.receivers().get(pager))
            .ifPresent(
                receiver ->
                    facts.put("programming", new TargetFact("see its sheet", receiver.sheet())));
      } else {
        List<PagedAddress> calls = target.calls();
        facts.put(
            "sends",
            new TargetFact(
                joined(calls.stream().map(PagedAddress::text)),
                List.of(calls.stream().map(PagedAddress::code).toList(), target.gap())));
        facts.put(
            "alerts", TargetFact.of(joined(target.pagers().stream().map(Pager::getName).sorted())));
        facts.put("channel", TargetFact.of(channel(target.channel())));
        facts.put("radio path", TargetFact.of(path(target.channel())));
      }
      facts.put("number", TargetFact.of(target.number().orElse("")));
      facts.put(
          "locked",
          TargetFact.of(
              target.source() instanceof Callee callee && callee.isLocked() ? "yes" : ""));
      PagerFleet.of(resolved).programOf(target).ifPresent(program -> addUnitFacts(program, facts));
      facts.put("label", TargetFact.of(target.label()));
      entry
          .dial()
          .forEach(
              dial -> facts.put("keys on " + dial.encoder().name(), TargetFact.of(dial.keys())));
      facts.values().removeIf(fact -> fact.text().isEmpty());
      allFacts.put(target.name(), new TargetFacts(target.kind(), facts));
    }
    return allFacts;
  }

  private static void addHearingFacts(
      Pager pager, List<MonitoredAddress> own, Map<String, TargetFact> facts) {
    facts.put(
        "listens for",
        new TargetFact(
            joined(own.stream().map(MonitoredAddress::text)),
            own.stream().map(MonitoredAddress::code).collect(Collectors.toSet())));
    facts.put(
        "channel",
        TargetFact.of(
            joined(
                own.stream().map(MonitoredAddress::channel).distinct().map(TargetFacts::channel))));
    facts.put(
        "radio path",
        TargetFact.of(
            joined(
                own.stream()
                    .map(one -> path(one.channel()))
                    .filter(text -> !text.isEmpty())
                    .distinct())));
    facts.put("hears", TargetFact.of(heard(own)));
    facts.put(
        "decoder",
        TargetFact.of(
            joined(
                Stream.of(
                        pager.isAnalog() ? "analog" : "",
                        pager.isCarrierSquelch() ? "carrier-squelch" : "")
                    .filter(word -> !word.isEmpty()))));
  }

  private static void addUnitFacts(PagerProgram program, Map<String, TargetFact> facts) {
    facts.put("model", TargetFact.of(program.model()));
    facts.put("serial", TargetFact.of(program.serial()));
    facts.put("owner", TargetFact.of(program.owner()));
    facts.put("count", TargetFact.of(program.count() == 1 ? "" : String.valueOf(program.count())));
    // With one channel, the facts above say it all.
    if (program.channels().size() > 1) {
      facts.put(
          "channel",
          TargetFact.of(joined(program.channels().stream().map(held -> channel(held.channel())))));
      for (HeldChannel held : program.channels()) {
        facts.put(
            "on " + channel(held.channel()),
            new TargetFact(
                joined(held.addresses().stream().map(HeldAddress::text)),
                held.addresses().stream().map(HeldAddress::code).collect(Collectors.toSet())));
      }
    }
  }

  List<String> lines() {
    return facts.entrySet().stream()
        .map(fact -> fact.getKey() + ": " + fact.getValue().text())
        .toList();
  }

  List<String> since(TargetFacts old) {
    List<String> lines = new ArrayList<>();
    Stream.concat(facts.keySet().stream(), old.facts.keySet().stream())
        .distinct()
        .forEach(
            topic -> {
              TargetFact none = TargetFact.of(UNSTATED.getOrDefault(topic, "none"));
              TargetFact before = old.facts.getOrDefault(topic, none);
              TargetFact now = facts.getOrDefault(topic, none);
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
        + ChannelGuards.of(channel).map(guard -> " guard " + guard.text()).orElse("")
        + ChannelPaths.width(channel).map(width -> " bandwidth " + width.text()).orElse("");
  }

  private static String path(Optional<Channel> channel) {
    return ChannelPaths.of(channel).text();
  }

  /** What the paths make of a pager's addresses; empty where all arrive as they are sent. */
  private static String heard(List<MonitoredAddress> own) {
    return own.stream()
        .flatMap(one -> PathOutcome.of(ChannelPaths.of(one.channel()), one.code()).stream())
        .collect(Collectors.joining("; "));
  }

  private static String joined(Stream<String> items) {
    return items.collect(Collectors.joining(", "));
  }
}
