package org.tonebench.analysis.assign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.falsing.StackedPages;
import org.tonebench.analysis.falsing.VocoderEffect;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.SignatureIndex;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/** All that is sent and heard on one frequency, the codes given out so far included. */
final class FrequencyUsage {
  private static final int MOST_NAMED = 8;

  private final ResolvedSystem resolved;
  private final VocoderEffect vocoding;
  private final List<SentPage> emissions = new ArrayList<>();
  private final SignatureIndex<CandidateCode> given = new SignatureIndex<>();
  private final Set<VocoderEffect.RoundedTones> givenRounded = new HashSet<>();

  /**
   * Who sends what through a vocoder: perhaps a neighbour, where the new pager's channel has none.
   */
  private final Map<VocoderEffect.RoundedTones, String> vocoded = new HashMap<>();

  private final Map<List<String>, String> numbersInUse = new HashMap<>();
  private final List<TonePoint> points = new ArrayList<>();

  /** The first {@code filed} emissions, under each tone that they hold. */
  private final NavigableMap<Double, List<SentPage>> byTone = new TreeMap<>();

  private int filed;
  private final FrameCounts frameCounts = new FrameCounts();

  /** Something that goes on the air, and whose it is. */
  record SentPage(Reception heard, List<String> names) {}

  /**
   * How the encoders would send a code.
   *
   * @param shortfall 0 where all on its channel can send it, and more for each that cannot
   * @param variants what they send in place of the page as written
   * @param mistimedBy those that send its tones in a timing that it would not answer
   */
  record EncoderCoverage(int shortfall, List<PagerCode> variants, List<String> mistimedBy) {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    boolean reachable() {
      return shortfall != UNREACHABLE;
    }
  }

  FrequencyUsage(ResolvedSystem resolved, Optional<Channel> channel) {
    this.resolved = resolved;
    vocoding = new VocoderEffect(resolved);
    for (DistinctPage distinctPage : resolved.distinctPages()) {
      if (ChannelGuards.meet(channel, distinctPage.channel())) {
        List<String> names = new ArrayList<>(1);
        for (int at = 0; at < Math.min(MOST_NAMED, distinctPage.calls().size()); at++) {
          names.add(distinctPage.calls().get(at).target().name());
        }
        emissions.add(new SentPage(distinctPage.heard(), names));
        if (VocoderEffect.isOn(distinctPage.channel())) {
          VocoderEffect.rounded(channel, distinctPage.code())
              .ifPresent(tones -> vocoded.putIfAbsent(tones, names.get(0)));
        }
        if (distinctPage.calls().get(0).encoder().isEmpty()) {
          note(distinctPage.code(), names.get(0));
        }
      }
    }
    for (PagingTarget stack : resolved.targets(PagingTarget.TargetKind.STACK)) {
      for (StackedPages run :
          ChannelGuards.meet(channel, stack.channel())
              ? StackedPages.of(resolved, stack)
              : List.<StackedPages>of()) {
        Stream.of(run, run.withGap(Duration.ZERO))
            .flatMap(sent -> sent.stretches().stream())
            .forEach(
                stretch -> emissions.add(new SentPage(stretch.heard(), List.of(stack.name()))));
      }
    }
    resolved.encoders().stream()
        .filter(unit -> ChannelGuards.meet(channel, unit.channel()))
        .forEach(unit -> emissions.addAll(ExpectedPages.of(resolved, unit)));
  }

  /** It only ever grows at its end. */
  List<SentPage> emissions() {
    return emissions;
  }

  /** How many codes of one or two tones are on the air. */
  int spotCount() {
    return points.size();
  }

  /** The distance to the nearest of those codes, leaving out the first {@code from}. */
  double marginOf(TonePoint point, int from) {
    double margin = Double.POSITIVE_INFINITY;
    for (int at = from; at < points.size(); at++) {
      margin = Math.min(margin, point.distanceTo(points.get(at)));
    }
    return margin;
  }

  /** Whether anything on the air would alert a pager on a code of one or two tones. */
  boolean wakesByTones(CandidateCode candidate) {
    for (; filed < emissions.size(); filed++) {
      SentPage emission = emissions.get(filed);
      for (HeardTone tone : emission.heard().tones()) {
        byTone.computeIfAbsent(tone.frequency().hertz(), hertz -> new ArrayList<>()).add(emission);
      }
    }
    double first = candidate.code().tones().get(0).hertz();
    double reach = first * (candidate.reach().percent() / 100 + 1e-6);
    return byTone.subMap(first - reach, first + reach).values().stream()
        .flatMap(List::stream)
        .anyMatch(emission -> candidate.nearlyAnswers(emission.heard()));
  }

  FrameCounts frameCounts() {
    return frameCounts;
  }

  EncoderCoverage sending(CandidateCode candidate) {
    CodeRequest request = candidate.request;
    var destination =
        new PagedAddress(
            "",
            request.like(),
            request.channel(),
            candidate.entry.text(),
            candidate.code(),
            List.of());
    boolean reached = false;
    int shortfall = 0;
    List<PagerCode> variants = new ArrayList<>(0);
    List<String> mistimedBy = new ArrayList<>(0);
    for (ConfiguredEncoder unit : resolved.encoders()) {
      Optional<PagerCode> sent = unit.keysFor(destination).map(keys -> keys.sent().code());
      if (sent.isPresent()
          && (sent.get().equals(candidate.code())
              || candidate
                  .code()
                  .answers(DistinctPage.heard(request.channel(), sent.get()), request.limits()))) {
        reached = true;
        sent.filter(code -> !code.equals(candidate.code())).ifPresent(variants::add);
      } else if (sent.isPresent() || unit.mistimed(destination).isPresent()) {
        // That brings a warning, so it weighs more than all that merely lack the code.
        shortfall += resolved.encoders().size();
        mistimedBy.add(unit.name());
      } else if (unit.channel().equals(request.channel())) {
        shortfall++;
      }
    }
    return reached || shortfall == 0
        ? new EncoderCoverage(shortfall, variants, List.of())
        : new EncoderCoverage(EncoderCoverage.UNREACHABLE, variants, mistimedBy);
  }

  boolean hasNumberOf(PagerCode code) {
    return numbersInUse.containsKey(numberOf(code));
  }

  /** Who stands in the way of a code, other than by waking it; empty where nobody does. */
  Set<String> obstacles(CandidateCode candidate) {
    Optional<Channel> channel = candidate.request.channel();
    PagerCode code = candidate.code();
    Set<String> names = new LinkedHashSet<>();
    Optional.ofNullable(numbersInUse.get(numberOf(code))).ifPresent(names::add);
    for (Reception heard : receptions(candidate)) {
      for (DecoderGroup decoderGroup : resolved.pagerPopulation().near(channel, heard)) {
        if (decoderGroup.nearlyAnswers(heard) || decoderGroup.answers(heard)) {
          name(decoderGroup, names);
        }
      }
      given.find(heard).stream()
          .filter(other -> other.nearlyAnswers(heard))
          .forEach(other -> names.add(other.entry.text()));
    }
    vocoding.merged(channel, code).forEach(decoderGroup -> name(decoderGroup, names));
    if (!vocoded.isEmpty()) {
      VocoderEffect.rounded(channel, code).map(vocoded::get).ifPresent(names::add);
    }
    if (VocoderEffect.blurs(channel, code)
        || VocoderEffect.isOn(channel)
            && VocoderEffect.rounded(channel, code).filter(givenRounded::contains).isPresent()) {
      channel.map(Channel::getName).ifPresent(names::add);
    }
    names.addAll(candidate.sending(this).mistimedBy());
    return names;
  }

  /**
   * Whether pages sent in a row, with no gap or with this one, wake anyone whom none wakes alone.
   */
  boolean falsesInRow(
      Optional<Channel> channel, List<PagerCode> row, Duration gap, List<Pager> meant) {
    for (Duration pause : List.of(gap, Duration.ZERO)) {
      Reception heard = StackedPages.heard(channel, row, pause);
      Stream<Predicate<Reception>> listeners =
          Stream.concat(
              resolved.pagerPopulation().near(channel, heard).stream()
                  .filter(
                      decoderGroup ->
                          !decoderGroup.monitoredAddresses().stream()
                              .allMatch(monitored -> meant.contains(monitored.pager())))
                  .map(decoderGroup -> decoderGroup::nearlyAnswers),
              given.find(heard).stream().map(other -> other::nearlyAnswers));
      if (listeners.anyMatch(
          answers ->
              answers.test(heard)
                  && row.stream()
                      .noneMatch(code -> answers.test(DistinctPage.heard(channel, code))))) {
        return true;
      }
    }
    return false;
  }

  /** Makes a row of pages one more thing that later codes must not answer. */
  void addRow(Optional<Channel> channel, List<PagerCode> row, PagingTarget stack) {
    for (Duration pause : List.of(stack.gap(), Duration.ZERO)) {
      emissions.add(new SentPage(StackedPages.heard(channel, row, pause), List.of(stack.name())));
    }
  }

  void give(CandidateCode candidate) {
    candidate.spent = true;
    receptions(candidate)
        .forEach(heard -> emissions.add(new SentPage(heard, List.of(candidate.entry.text()))));
    given.add(candidate.code(), candidate.reach(), candidate);
    VocoderEffect.rounded(candidate.request.channel(), candidate.code())
        .ifPresent(
            tones -> {
              givenRounded.add(tones);
              if (VocoderEffect.isOn(candidate.request.channel())) {
                vocoded.putIfAbsent(tones, candidate.entry.text());
              }
            });
    note(candidate.code(), candidate.entry.text());
  }

  private List<Reception> receptions(CandidateCode candidate) {
    List<Reception> heard = new ArrayList<>(1);
    heard.add(DistinctPage.heard(candidate.request.channel(), candidate.code()));
    for (PagerCode variant : candidate.sending(this).variants()) {
      heard.add(DistinctPage.heard(candidate.request.channel(), variant));
    }
    return heard;
  }

  /**
   * A number is not given out twice, even where another function or rate would keep the two apart.
   */
  private void note(PagerCode code, String name) {
    if (FalsingCauses.isTonal(code) && code.tones().size() <= 2) {
      points.add(TonePoint.of(code.tones()));
    }
    frameCounts.add(code);
    if (!code.digits().isEmpty()) {
      numbersInUse.putIfAbsent(numberOf(code), name);
    }
  }

  private static List<String> numberOf(PagerCode code) {
    return List.of(code.format(), code.digits());
  }

  private static void name(DecoderGroup decoderGroup, Set<String> names) {
    decoderGroup.monitoredAddresses().stream()
        .limit(MOST_NAMED)
        .forEach(monitored -> names.add(monitored.group().orElse(monitored.pager().getName())));
  }
}
