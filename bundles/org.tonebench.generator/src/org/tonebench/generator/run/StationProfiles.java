package org.tonebench.generator.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.PairConflict;
import org.tonebench.analysis.falsing.PairSearch;
import org.tonebench.analysis.keyups.EncoderCall;
import org.tonebench.analysis.keyups.EncoderCalls;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.runtime.panel.PagePanel;
import org.tonebench.runtime.panel.PanelButton;
import org.tonebench.runtime.panel.StackingRules;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.runtime.panel.StationSource;
import org.tonebench.runtime.roster.StoredStations;
import org.tonebench.runtime.transmit.TransmitLoop;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Signal;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.RadioLink;

/** Works out what encoder.jar must know of the whole system to serve as one Runtime encoder. */
final class StationProfiles {
  /** The customary test tone, and the step by which another is looked for on either side of it. */
  private static final int TEST_HERTZ = 1000;

  private static final int TEST_STEP_HERTZ = 25;
  private static final int TEST_STEPS = 24;

  private StationProfiles() {}

  static StoredStations of(ResolvedSystem resolved) {
    List<StationProfile> profiles = new ArrayList<>();
    for (ConfiguredEncoder encoder : resolved.encoders()) {
      if (encoder.configuration() instanceof StationSource source) {
        profiles.add(
            new StationProfile(
                encoder.name(),
                encoder.label(),
                encoder.channel().map(Channel::getName).orElse(""),
                encoder.channel().map(Channel::getFrequency),
                ChannelGuards.of(encoder.channel()),
                source.panel().settings(),
                pagersLast(resolved, source.panel().buttons()),
                stacking(resolved, encoder, source.panel()),
                testTone(resolved, encoder)));
      }
    }
    return StoredStations.of(profiles);
  }

  /** The panel shows only its first buttons, and a hospital's teams must be among those. */
  private static List<PanelButton> pagersLast(ResolvedSystem resolved, List<PanelButton> buttons) {
    return buttons.stream()
        .sorted(
            Comparator.comparing(
                button ->
                    resolved
                        .find(button.name())
                        .filter(target -> target.kind() != PagingTarget.TargetKind.PAGER)
                        .isEmpty()))
        .toList();
  }

  /**
   * The search for pairs tries no two addresses of one pager, keeps the pairs of only one vocoder
   * grid, and stops at its limit. In those cases the station always leaves the safe gap.
   */
  private static StackingRules stacking(
      ResolvedSystem resolved, ConfiguredEncoder encoder, PagePanel panel) {
    List<PairConflict> conflicts = PairSearch.of(resolved, encoder);
    Map<String, String> keysByTarget = new HashMap<>();
    for (EncoderCall call : EncoderCalls.of(resolved).on(encoder)) {
      keysByTarget.putIfAbsent(call.target().name(), call.keys());
    }
    boolean allTried =
        conflicts.size() < PairSearch.MOST_FOUND
            && ChannelPaths.of(encoder.channel()).onEachGrid().size() == 1
            && panel.buttons().stream()
                .allMatch(
                    button ->
                        button instanceof PanelButton.StackButton
                            || button.name().equals(keysByTarget.get(button.name())));
    return new StackingRules(
        PairSearch.safeGap(resolved, encoder),
        allTried,
        conflicts.stream()
            .filter(any -> allTried)
            .map(
                conflict ->
                    new StackingRules.RiskyOrder(
                        names(conflict.firsts()), names(conflict.seconds())))
            .toList());
  }

  private static List<String> names(List<PagedAddress> pages) {
    return pages.stream().map(PagedAddress::name).toList();
  }

  private static Optional<Frequency> testTone(ResolvedSystem resolved, ConfiguredEncoder encoder) {
    return IntStream.rangeClosed(0, TEST_STEPS)
        .flatMap(step -> IntStream.of(step, -step))
        .mapToObj(step -> new Frequency(TEST_HERTZ + step * TEST_STEP_HERTZ))
        .filter(tone -> wakesNobody(tone, resolved, encoder.channel()))
        .findFirst();
  }

  private static boolean wakesNobody(
      Frequency tone, ResolvedSystem resolved, Optional<Channel> channel) {
    Transmission keyUp =
        Transmission.of(List.of(Signal.tone(tone, TransmitLoop.TEST_TONE)))
            .withGuard(ChannelGuards.of(channel));
    return ChannelPaths.of(channel).opened().onEachGrid().stream()
        .map(path -> RadioLink.predict(keyUp.withPath(path)))
        .allMatch(
            heard ->
                resolved.pagerPopulation().near(channel, heard).stream()
                    .noneMatch(group -> group.nearlyAnswers(heard)));
  }
}
