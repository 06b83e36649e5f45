package org.tonebench.analysis.assign;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingCauses;
import org.tonebench.analysis.falsing.StackedPages;
import org.tonebench.analysis.pagers.DecoderGroup;
import org.tonebench.analysis.pagers.SignatureIndex;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.ToneGrid;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.radio.PredictionLimits;

/** All that is sent and heard on one frequency, the codes given out so far included. */
final class FrequencyUsage {

  private final ResolvedSystem resolved;

  private final FrequencyPages inUse;
  private final List<SentPage> sentPages;
  private final List<PagerCode> givenCodes = new ArrayList<>();
  private final SignatureIndex<CandidateCode> given = new SignatureIndex<>();

  private final Map<List<String>, String> givenNumbers = new HashMap<>();

  /** The first {@code indexedPages} of {@code sentPages}, under each tone that they hold. */
  private final NavigableMap<Double, List<SentPage>> byTone = new TreeMap<>();

  /** The same lists, since many pages share few tones and hashing finds them sooner. */
  private final Map<Frequency, List<SentPage>> byExactTone = new HashMap<>();

  private int indexedPages;
  // Each of these takes a pass over all codes, and most searches need only one of them.
  private @Nullable List<TonePoint> points;
  private @Nullable FrameCounts frameCounts;
  private @Nullable VocodedCodes vocodedCodes;

  /** What keeps each of them up to date, once it is made. */
  private final List<Consumer<PagerCode>> tallies = new ArrayList<>();

  /** What a receiver hears of one key-up, and the names of those for whom it is sent. */
  record SentPage(Reception heard, List<String> names) {}

  /**
   * How the encoders would send a code.
   *
   * @param shortfall a penalty: 0 where every encoder on the channel can send it, and more for each
   *     that cannot
   * @param variants what they send in place of the page as written
   * @param mistimedBy the encoders that send its tones in a timing that its pager would reject
   */
  record EncoderCoverage(int shortfall, List<PagerCode> variants, List<String> mistimedBy) {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    boolean reachable() {
      return shortfall != UNREACHABLE;
    }
  }

  FrequencyUsage(ResolvedSystem resolved, Optional<Channel> channel) {
    this.resolved = resolved;

    inUse = FrequencyPages.of(resolved, channel);
    sentPages = inUse.sent();
    for (PagingTarget stack : resolved.targets(PagingTarget.TargetKind.STACK)) {
      for (StackedPages run :
          ChannelGuards.meet(channel, stack.channel())
              ? StackedPages.of(resolved, stack)
              : List.<StackedPages>of()) {
        Stream.of(run, run.withGap(Duration.ZERO))
            .flatMap(sent -> sent.stretches().stream())
            .forEach(
                stretch -> sentPages.add(new SentPage(stretch.heard(), List.of(stack.name()))));
      }
    }
    resolved
        .encodersOn(channel)
        .forEach(encoder -> sentPages.addAll(ExpectedPages.of(resolved, encoder)));
  }

  /** Pages are only ever appended, so a caller can remember how many it has seen. */
  List<SentPage> sentPages() {
    return sentPages;
  }

  /** How many codes of one or two tones are on the air. */
  int pointCount() {
    return points().size();
  }

  /** The distance to the nearest of those codes, leaving out the first {@code from}. */
  double marginOf(TonePoint point, int from) {
    double margin = Double.POSITIVE_INFINITY;
    List<TonePoint> all = points();
    for (int at = from; at < all.size(); at++) {
      margin = Math.min(margin, point.distanceTo(all.get(at)));
    }
    return margin;
  }

  /** Whether anything on the air would alert a pager on a code of one or two tones. */
  boolean wakesByTones(CandidateCode candidate) {
    for (; indexedPages < sentPages.size(); indexedPages++) {
      SentPage sentPage = sentPages.get(indexedPages);
      for (HeardTone tone : sentPage.heard().tones()) {
        byExactTone
            .computeIfAbsent(
                tone.frequency(),
                exact -> byTone.computeIfAbsent(exact.hertz(), hertz -> new ArrayList<>()))
            .add(sentPage);
      }
    }
    Frequency first = candidate.code().tones().get(0);
    DecoderTolerances limits = candidate.widenedLimits();
    double reach =
        limits.grid().isPresent()
            ? ToneGrid.WIDEST_GROUP.hertz()
            : first.hertz() * (limits.tolerance().percent() / 100 + 1e-6);
    return byTone.subMap(first.hertz() - reach, first.hertz() + reach).values().stream()
        .flatMap(List::stream)
        .anyMatch(sentPage -> candidate.nearlyAnswers(sentPage.heard()));
  }

  VocodedCodes vocodedCodes() {
    VocodedCodes known = vocodedCodes;
    if (known == null) {
      known = new VocodedCodes();
      tally(known::add);
      vocodedCodes = known;
    }
    return known;
  }

  FrameCounts frameCounts() {
    FrameCounts known = frameCounts;
    if (known == null) {
      known = new FrameCounts();
      tally(known::add);
      frameCounts = known;
    }
    return known;
  }

  EncoderCoverage coverage(CandidateCode candidate) {
    CodeRequest request = candidate.request;
    var address =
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
    for (ConfiguredEncoder encoder : resolved.encodersOn(request.channel())) {
      Optional<PagerCode> sent = encoder.keysFor(address).map(keys -> keys.sent().code());
      if (sent.isPresent()
          && (sent.get().equals(candidate.code())
              || candidate
                  .code()
                  .answers(DistinctPage.heard(request.channel(), sent.get()), request.limits()))) {
        reached = true;
        sent.filter(code -> !code.equals(candidate.code())).ifPresent(variants::add);
      } else if (sent.isPresent() || encoder.mistimed(address).isPresent()) {
        // That brings a warning, so it weighs more than all that merely lack the code.
        shortfall += resolved.encoders().size();
        mistimedBy.add(encoder.name());
      } else if (encoder.channel().equals(request.channel())) {
        shortfall++;
      }
    }
    return reached || shortfall == 0
        ? new EncoderCoverage(shortfall, variants, List.of())
        : new EncoderCoverage(EncoderCoverage.UNREACHABLE, variants, mistimedBy);
  }

  boolean hasNumberOf(PagerCode code) {
    return holderOfNumber(code).isPresent();
  }

  /**
   * The names of those who rule out a code: chiefly the pagers that its page would alert. Pages
   * that would alert its own pager are tested elsewhere.
   */
  Set<String> obstacles(CandidateCode candidate) {
    Optional<Channel> channel = candidate.request.channel();
    PagerCode code = candidate.code();
    Set<String> names = new LinkedHashSet<>(candidate.request.typesAgainst(code));
    if (!names.isEmpty()) {
      return names;
    }
    if (PredictionLimits.hasCrowdedPair(code)) {
      return new LinkedHashSet<>(List.of(candidate.entry.text()));
    }
    if (!candidate.suitsPath()) {
      channel.map(Channel::getName).ifPresent(names::add);
      return names;
    }
    holderOfNumber(code).ifPresent(names::add);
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

    names.addAll(candidate.coverage(this).mistimedBy());
    return names;
  }

  /**
   * Whether consecutive pages, with this gap or none, alert a pager that none of them alerts alone.
   */
  boolean falsesInSequence(
      Optional<Channel> channel, List<PagerCode> codes, Duration gap, List<Pager> meant) {
    for (Duration pause : List.of(gap, Duration.ZERO)) {
      Reception heard = StackedPages.heard(channel, codes, pause);
      Stream<Predicate<Reception>> alertRules =
          Stream.concat(
              resolved.pagerPopulation().near(channel, heard).stream()
                  .filter(
                      decoderGroup ->
                          !decoderGroup.monitoredAddresses().stream()
                              .allMatch(monitored -> meant.contains(monitored.pager())))
                  .map(decoderGroup -> decoderGroup::nearlyAnswers),
              given.find(heard).stream().map(other -> other::nearlyAnswers));
      if (alertRules.anyMatch(
          answers ->
              answers.test(heard)
                  && codes.stream()
                      .noneMatch(code -> answers.test(DistinctPage.heard(channel, code))))) {
        return true;
      }
    }
    return false;
  }

  /** Records consecutive pages of a stack, so that no later code alerts on them. */
  void addSequence(Optional<Channel> channel, List<PagerCode> codes, PagingTarget stack) {
    for (Duration pause : List.of(stack.gap(), Duration.ZERO)) {
      sentPages.add(new SentPage(StackedPages.heard(channel, codes, pause), List.of(stack.name())));
    }
  }

  void give(CandidateCode candidate) {
    candidate.unavailable = true;
    receptions(candidate)
        .forEach(heard -> sentPages.add(new SentPage(heard, List.of(candidate.entry.text()))));
    given.add(candidate.code(), candidate.widenedLimits(), candidate);
    recordUse(candidate.code(), candidate.entry.text());
  }

  private List<Reception> receptions(CandidateCode candidate) {
    List<Reception> heard = new ArrayList<>(1);
    heard.add(DistinctPage.heard(candidate.request.channel(), candidate.code()));
    DistinctPage.heardInPhase2(candidate.request.channel(), candidate.code()).ifPresent(heard::add);
    heard.addAll(ExpectedPages.around(resolved, candidate.request.channel(), candidate.code()));
    for (PagerCode variant : candidate.coverage(this).variants()) {
      heard.add(DistinctPage.heard(candidate.request.channel(), variant));
    }
    return heard;
  }

  /**
   * A number is not given out twice, even where another function or rate would keep the two apart.
   */
  private void recordUse(PagerCode code, String name) {
    givenCodes.add(code);
    tallies.forEach(tally -> tally.accept(code));
    if (!code.digits().isEmpty()) {
      givenNumbers.putIfAbsent(numberOf(code), name);
    }
  }

  private Optional<String> holderOfNumber(PagerCode code) {
    return inUse
        .holderOfNumber(code)
        .or(() -> Optional.ofNullable(givenNumbers.get(numberOf(code))));
  }

  private List<TonePoint> points() {
    List<TonePoint> known = points;
    if (known == null) {
      List<TonePoint> all = new ArrayList<>();
      tally(
          code -> {
            if (FalsingCauses.isTonal(code) && code.tones().size() <= 2) {
              all.add(TonePoint.of(code.tones()));
            }
          });
      known = all;
      points = known;
    }
    return known;
  }

  /** Hands over every code in use, and from now on each that is given out. */
  private void tally(Consumer<PagerCode> tally) {
    inUse.codes().forEach(tally);
    givenCodes.forEach(tally);
    tallies.add(tally);
  }

  private static List<String> numberOf(PagerCode code) {
    return List.of(code.format(), code.digits());
  }

  private static void name(DecoderGroup decoderGroup, Set<String> names) {
    decoderGroup.monitoredAddresses().stream()
        .limit(FrequencyPages.MOST_NAMED)
        .forEach(monitored -> names.add(monitored.group().orElse(monitored.pager().getName())));
  }
}
