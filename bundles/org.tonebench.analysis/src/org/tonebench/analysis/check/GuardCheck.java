package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.path.PathFinding;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Reception;

/** Notes what depends on the guards, where one frequency has several. */
final class GuardCheck {
  /** A note names no more pairs than this, so no more are looked for. */
  private static final int MOST_PAIRS = 3;

  private final ResolvedSystem resolved;

  /** The frequencies on which not all channels have the same guard. */
  private final Set<Optional<Object>> divided = new HashSet<>();

  /** An address, and one on another channel that would alert for it but for the guard. */
  private record GuardedPair(PagedAddress paged, MonitoredAddress spared) {
    List<String> names() {
      return List.of(paged.name(), spared.group().orElse(spared.pager().getName()));
    }
  }

  private GuardCheck(ResolvedSystem resolved) {
    this.resolved = resolved;
    Map<Optional<Object>, Optional<Guard>> first = new HashMap<>();
    for (Channel declared : resolved.system().all(PagingSystem::getChannels)) {
      Optional<Channel> channel = Optional.of(declared);
      Optional<Guard> guard = ChannelGuards.of(channel);
      if (!guard.equals(first.computeIfAbsent(ChannelGuards.carrier(channel), key -> guard))) {
        divided.add(ChannelGuards.carrier(channel));
      }
    }
  }

  static List<Finding> run(ResolvedSystem resolved) {
    var check = new GuardCheck(resolved);
    return check.divided.isEmpty()
        ? List.of()
        : Stream.concat(check.keptApart().stream(), check.twoGuards().stream()).toList();
  }

  /** One note for each two channels. */
  private List<Finding> keptApart() {
    Map<Set<Optional<Channel>>, Map<Set<String>, GuardedPair>> byChannels = new LinkedHashMap<>();
    for (DistinctPage page : resolved.distinctPages()) {
      if (!divided.contains(ChannelGuards.carrier(page.channel()))) {
        continue;
      }
      AddressCall call = page.calls().get(0);
      for (DecoderGroup group : resolved.pagerPopulation().near(page.channel(), page.heard())) {
        MonitoredAddress spared = group.first();
        if (spared.channel().equals(page.channel())) {
          continue;
        }
        Set<Optional<Channel>> channels = Set.of(page.channel(), spared.channel());
        if (byChannels.getOrDefault(channels, Map.of()).size() <= MOST_PAIRS
            && isSparedByGuard(spared, page.heard())
            && !call.target().pagers().contains(spared.pager())
            && call.target().pagers().stream().noneMatch(Pager::isCarrierSquelch)) {
          var pair = new GuardedPair(call.address(), spared);
          byChannels
              .computeIfAbsent(channels, key -> new LinkedHashMap<>())
              .putIfAbsent(Set.copyOf(pair.names()), pair);
        }
      }
    }
    return byChannels.values().stream()
        .map(pairs -> keptApart(List.copyOf(pairs.values())))
        .toList();
  }

  private static boolean isSparedByGuard(MonitoredAddress monitored, Reception heard) {
    return !monitored.answers(heard)
        && monitored.answers(
            new Reception(heard.tones(), heard.pages(), ChannelGuards.of(monitored.channel())));
  }

  private static Finding keptApart(List<GuardedPair> pairs) {
    GuardedPair first = pairs.get(0);
    List<GuardedPair> named = pairs.subList(0, Math.min(pairs.size(), MOST_PAIRS));
    return Finding.of(
            PathFinding.GUARD_ONLY,
            ModelPlace.of(first.spared().source()),
            "only the guard keeps "
                + named.stream()
                    .map(pair -> String.join(" from ", pair.names()))
                    .collect(Collectors.joining(", "))
                + (pairs.size() > MOST_PAIRS ? ", and so on" : "")
                + ": on "
                + first
                    .spared()
                    .channel()
                    .map(Channel::getFrequency)
                    .map(Frequency::toString)
                    .orElse("one frequency")
                + ", "
                + guardText(first.paged().channel())
                + " and "
                + guardText(first.spared().channel())
                + ", so a pager on carrier squelch would alert for both")
        .about(named.stream().flatMap(pair -> pair.names().stream()).toList());
  }

  /** One note for each group whose members do not say that they hold its channel. */
  private List<Finding> twoGuards() {
    List<Finding> found = new ArrayList<>();
    for (PagingTarget group : resolved.targets(PagingTarget.TargetKind.GROUP)) {
      for (PagedAddress address : group.calls()) {
        Optional<Guard> guard = ChannelGuards.sentOn(address.channel(), address.code());
        List<Pager> members =
            !divided.contains(ChannelGuards.carrier(address.channel()))
                    || address.code().tones().isEmpty()
                ? List.of()
                : group.pagers().stream()
                    .filter(member -> needsSecondGuard(member, address.channel(), guard))
                    .toList();
        if (!members.isEmpty()) {
          found.add(twoGuards(address, members));
        }
      }
    }
    return found;
  }

  private boolean needsSecondGuard(Pager member, Optional<Channel> ofGroup, Optional<Guard> sent) {
    Optional<Channel> own = resolved.system().channelOf(member);
    return !member.isCarrierSquelch()
        && ChannelGuards.meet(own, ofGroup)
        && ofGroup.filter(member.getFurtherChannels()::contains).isEmpty()
        && ChannelGuards.of(own)
            .filter(needed -> sent.filter(needed::opensFor).isEmpty())
            .isPresent();
  }

  private Finding twoGuards(PagedAddress address, List<Pager> members) {
    List<String> names = members.stream().map(Pager::getName).toList();
    String channel = address.channel().map(Channel::getName).orElse("");
    Finding finding =
        Finding.of(
                PathFinding.TWO_GUARDS,
                ModelPlace.of(address.source()),
                EnglishText.and(names)
                    + " must hold both channels to hear group "
                    + address.name()
                    + ": "
                    + guardText(address.channel())
                    + " and "
                    + guardText(resolved.system().channelOf(members.get(0)))
                    + "; each address is answered only under the guard of its own channel")
            .about(Stream.concat(Stream.of(address.name()), names.stream()).toList());
    if (members.stream().anyMatch(member -> member.getChannel() == null)) {
      return finding;
    }
    List<TextEdit> edits = new ArrayList<>();
    for (Pager member : members) {
      edits.add(
          new TextEdit.Replace(
              ModelPlace.of(member, SystemPackage.Literals.ON_CHANNEL__CHANNEL),
              SourceSyntax.name(member.getChannel().getName())
                  + ", "
                  + SourceSyntax.name(channel)));
    }
    return finding.with(
        new SuggestedFix("Put " + EnglishText.and(names) + " on " + channel + " too", edits));
  }

  private static String guardText(Optional<Channel> channel) {
    return channel.map(Channel::getName).orElse("the channel")
        + ChannelGuards.of(channel)
            .map(guard -> " has guard " + guard.text())
            .orElse(" has no guard");
  }
}
