package org.tonebench.analysis.falsing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.base.Durations;
import org.tonebench.devices.AirTime;
import org.tonebench.devices.FreeStacking;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.CodeSignature;
import org.tonebench.signal.air.KeyUpPart;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.SignalSegment;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.signal.radio.PredictionLimits;
import org.tonebench.signal.radio.RadioLink;

/**
 * Finds the pairs of pages that would wake a stranger if they were stacked on the spot. It never
 * lists all pairs: for each pager it looks up the pages that end as its code begins, and those that
 * begin as its code ends.
 */
public final class PairSearch {
  /** The search stops at this many pagers. By then the gap is at fault, and not their codes. */
  public static final int MOST_FOUND = 200;

  /** For makes whose windows are a little wider than their timing and slack. */
  private static final Duration ALLOWANCE = Duration.ofMillis(100);

  private final ConfiguredEncoder encoder;
  private final Duration gap;
  private final RadioPath path;
  private final PageEnds endings = new PageEnds(true);
  private final PageEnds beginnings = new PageEnds(false);
  private final Map<PagedAddress, EncoderCall> calls = new IdentityHashMap<>();
  private final Map<PagedAddress, Reception> alone = new IdentityHashMap<>();

  private record PageClasses(
      Collection<List<PagedAddress>> firsts, Supplier<Collection<List<PagedAddress>>> seconds) {}

  private PairSearch(ConfiguredEncoder encoder, Duration gap, RadioPath path) {
    this.path = path;
    this.encoder = encoder;
    this.gap = gap;
  }

  /** One conflict for each set of pagers that alert together. */
  public static List<PairConflict> of(ResolvedSystem resolved, ConfiguredEncoder encoder) {
    Optional<FreeStacking> stacking =
        encoder.configuration().freeStacking().filter(free -> free.limit() > 1);
    if (stacking.isEmpty()) {
      return List.of();
    }
    Map<PairConflict.PairHarm, PairConflict> found = new LinkedHashMap<>();
    for (RadioPath path : ChannelPaths.of(encoder.channel()).opened().onEachGrid()) {
      new PairSearch(encoder, stacking.get().gap(), path)
          .conflicts(resolved)
          .forEach(conflict -> found.merge(conflict.harm(), conflict, PairConflict::with));
    }
    return found.values().stream().limit(MOST_FOUND).toList();
  }

  /** A silence that no pager on an encoder's frequency bears within its code. */
  public static Duration safeGap(ResolvedSystem resolved, ConfiguredEncoder encoder) {
    return resolved.pagerPopulation().decoderGroupsOn(encoder.channel()).stream()
        .filter(
            group ->
                !group.first().code().tones().isEmpty()
                    && group.first().code().whyNoAudio().isEmpty())
        .map(PairSearch::waitOf)
        .reduce(Duration.ZERO, Durations::max);
  }

  private Stream<PairConflict> conflicts(ResolvedSystem resolved) {
    List<DecoderGroup> waiting =
        resolved.pagerPopulation().decoderGroupsOn(encoder.channel()).stream()
            .filter(this::waitsOutGap)
            .toList();
    waiting.stream()
        .map(PairSearch::waitOf)
        .max(Comparator.naturalOrder())
        .ifPresent(
            longest -> EncoderCalls.of(resolved).on(encoder).forEach(call -> index(call, longest)));
    return Stream.concat(
            waiting.stream().flatMap(group -> wakingOf(group).stream()), merging(resolved, waiting))
        .limit(MOST_FOUND);
  }

  /** The harm of pairs whose tones run into one at the gap. */
  private Stream<PairConflict> merging(ResolvedSystem resolved, List<DecoderGroup> waiting) {
    if (gap.compareTo(PredictionLimits.MERGING_GAP) > 0) {
      return Stream.empty();
    }
    var merges =
        new MergedPairs(
            waiting, heard -> resolved.pagerPopulation().answering(encoder.channel(), heard));
    endings
        .meeting(beginnings, merges::matter)
        .filter(pair -> !pair.first().name().equals(pair.second().name()))
        .takeWhile(any -> merges.count() < MOST_FOUND)
        .forEach(
            pair -> {
              Set<Pager> meant = new HashSet<>(callOf(pair.first()).target().pagers());
              meant.addAll(callOf(pair.second()).target().pagers());
              stacked(pair.first(), pair.second())
                  .forEach(keyUp -> merges.tryPair(pair, meant, keyUp));
            });
    return merges.conflicts();
  }

  private boolean waitsOutGap(DecoderGroup group) {
    PagerCode code = group.first().code();
    return !code.tones().isEmpty()
        && code.whyNoAudio().isEmpty()
        && (waitOf(group).compareTo(gap) >= 0 || code.runsInto(code, gap).isPresent());
  }

  /** No less than the longest silence that a pager bears within its code. */
  private static Duration waitOf(DecoderGroup group) {
    Duration longest = Duration.ZERO;
    for (SignalSegment segment : group.first().code().signal("").segments()) {
      if (segment instanceof SignalSegment.Silence) {
        longest = Durations.max(longest, segment.length());
      }
    }
    return longest.plus(group.first().limits().gapSlack()).plus(ALLOWANCE);
  }

  /** A page is stacked on itself, which shows whether it stacks and all that follows it. */
  private void index(EncoderCall call, Duration longestWait) {
    if (call.target().kind() == PagingTarget.TargetKind.STACK
        || call.addresses().get(0).code().tones().isEmpty()) {
      return;
    }
    PagedAddress page = call.addresses().get(0);
    for (Transmission twice : stacked(page, page)) {
      List<KeyUpPart> parts = twice.parts();
      if (twice.pages().size() > 1) {
        Page sent = twice.pages().get(0);
        List<KeyUpPart> once = parts.subList(parts.indexOf(sent), parts.lastIndexOf(sent));
        Reception heard = RadioLink.predict(twice.withParts(once));
        Duration length = AirTime.of(List.of(Transmission.of(once))).total();
        endings.add(page, heard, length, longestWait);
        beginnings.add(page, heard, length, longestWait);
        calls.put(page, call);
      }
    }
  }

  private Optional<PairConflict> wakingOf(DecoderGroup group) {
    Set<PagedAddress> firsts = new LinkedHashSet<>();
    Set<PagedAddress> seconds = new LinkedHashSet<>();
    Set<MonitoredAddress> woken = new LinkedHashSet<>();
    for (PageClasses split : splitsOf(group)) {
      List<List<PagedAddress>> before = innocent(split.firsts(), group);
      for (List<PagedAddress> after :
          before.isEmpty()
              ? List.<List<PagedAddress>>of()
              : innocent(split.seconds().get(), group)) {
        for (List<PagedAddress> ahead : before) {
          List<MonitoredAddress> strangers = trial(ahead, after, group);
          if (!strangers.isEmpty()) {
            firsts.addAll(ahead);
            seconds.addAll(after);
            woken.addAll(strangers);
          }
        }
      }
    }
    // No page is stacked on itself.
    if (firsts.size() == 1) {
      seconds.removeAll(firsts);
    } else if (seconds.size() == 1) {
      firsts.removeAll(seconds);
    }
    return woken.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PairConflict(
                List.copyOf(firsts),
                List.copyOf(seconds),
                List.copyOf(woken),
                waitOf(group),
                false));
  }

  /** Each place at which the gap could fall within a pager's code. */
  private List<PageClasses> splitsOf(DecoderGroup group) {
    PagerCode code = group.first().code();
    DecoderTolerances limits = group.first().limits();
    Duration wait = waitOf(group);
    List<PageClasses> splits = new ArrayList<>();
    Set<CodeSignature> signatures = new LinkedHashSet<>(code.signatures());
    int longest = 0;
    for (CodeSignature signature : signatures) {
      if (signature instanceof CodeSignature.ToneSignature tones) {
        longest = Math.max(longest, tones.tones().size());
      }
    }
    if (longest > 2) {
      // This one has the preamble, which no signature has.
      signatures.add(new CodeSignature.ToneSignature(code.tones()));
    }
    for (CodeSignature signature : signatures) {
      if (signature instanceof CodeSignature.SymbolSignature keys) {
        for (int at = 1; at < keys.symbols().length(); at++) {
          String rest = keys.symbols().substring(at);
          splits.add(
              new PageClasses(
                  endings.withSymbols(keys.format(), keys.symbols().substring(0, at)),
                  () -> beginnings.withSymbols(keys.format(), rest)));
        }
      } else if (signature instanceof CodeSignature.ToneSignature tones && longest <= 2) {
        List<Frequency> own = tones.tones();
        splits.add(
            new PageClasses(
                endings.holding(own.get(0), limits, wait),
                () -> beginnings.holding(own.get(own.size() - 1), limits, wait)));
      } else if (signature instanceof CodeSignature.ToneSignature tones) {
        splits.addAll(sequenceSplits(tones.tones(), longest, limits));
      }
    }
    return splits;
  }

  /** A signature that is shorter than its code, as a group call's is, goes on with any tones. */
  private List<PageClasses> sequenceSplits(
      List<Frequency> tones, int length, DecoderTolerances limits) {
    List<Optional<Frequency>> pattern = new ArrayList<>(tones.stream().map(Optional::of).toList());
    if (pattern.size() < length && !endings.hasTone(tones.get(tones.size() - 1), limits)) {
      return List.of();
    }
    while (pattern.size() < length) {
      pattern.add(Optional.empty());
    }
    List<PageClasses> splits = new ArrayList<>();
    for (int at = 1; at < pattern.size(); at++) {
      Collection<List<PagedAddress>> firsts = endings.withTones(pattern.subList(0, at), limits);
      // Where one page ends on the tone with which the next begins, both supply that tone.
      for (int from : List.of(at, at - 1)) {
        splits.add(
            new PageClasses(
                firsts, () -> beginnings.withTones(pattern.subList(from, pattern.size()), limits)));
      }
    }
    return splits;
  }

  /** The classes, less the pages that are meant for these pagers or wake them with no stack. */
  private List<List<PagedAddress>> innocent(
      Collection<List<PagedAddress>> classes, DecoderGroup group) {
    return classes.stream()
        .map(
            pages ->
                pages.stream()
                    .filter(page -> !strangers(group, List.of(page)).isEmpty())
                    .filter(page -> !group.answers(alone.computeIfAbsent(page, this::heardAlone)))
                    .toList())
        .filter(pages -> !pages.isEmpty())
        .toList();
  }

  /** Stacks two different pages, one of each class. */
  private List<MonitoredAddress> trial(
      List<PagedAddress> firsts, List<PagedAddress> seconds, DecoderGroup group) {
    for (PagedAddress first : firsts.subList(0, Math.min(2, firsts.size()))) {
      for (PagedAddress second : seconds.subList(0, Math.min(2, seconds.size()))) {
        if (!first.name().equals(second.name())
            && stacked(first, second).stream().map(RadioLink::predict).anyMatch(group::answers)) {
          return strangers(group, List.of(first, second));
        }
      }
    }
    return List.of();
  }

  private List<MonitoredAddress> strangers(DecoderGroup group, List<PagedAddress> pages) {
    return group.monitoredAddresses().stream()
        .filter(
            monitored ->
                pages.stream()
                    .noneMatch(page -> callOf(page).target().pagers().contains(monitored.pager())))
        .toList();
  }

  private Reception heardAlone(PagedAddress page) {
    return RadioLink.predict(callOf(page).keyUps().get(0).withPath(path));
  }

  private EncoderCall callOf(PagedAddress page) {
    return Objects.requireNonNull(calls.get(page));
  }

  private List<Transmission> stacked(PagedAddress first, PagedAddress second) {
    return encoder.configuration().stackKeys(List.of(first, second)).stream()
        .flatMap(keys -> encoder.configuration().keyUps(keys).stream())
        .map(keyUp -> ChannelGuards.keyed(encoder.channel(), keyUp).withPath(path))
        .toList();
  }
}
