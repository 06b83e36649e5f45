package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.radio.PredictionLimits;
import org.tonebench.signal.twotone.TimedCode;

/**
 * Warns of tones that a decoder may or may not tell from a sound beside them. That depends on the
 * phase of both, so neither a prediction nor one trial can settle it.
 */
final class CrowdedToneCheck {
  private static final double NEAR_GUARD_HERTZ = 75;
  private static final Duration BRIEF = Duration.ofMillis(100);

  private CrowdedToneCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    Set<String> stacked =
        resolved.targets(PagingTarget.TargetKind.STACK).stream()
            .filter(stack -> isGapless(stack.gap()))
            .flatMap(stack -> stack.entries().stream())
            .map(PagingTarget::name)
            .collect(Collectors.toSet());

    Map<String, List<PagedAddress>> byReason = new LinkedHashMap<>();
    for (PagingTarget target : resolved.targets()) {
      for (PagedAddress address : target.addresses()) {
        Consumer<String> note =
            reason -> byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(address);
        nearGuard(address).ifPresent(note);
        nearEachOther(address.code()).ifPresent(note);
        leftByOpening(address).ifPresent(note);
        if ((stacked.contains(target.name())
                || resolved.encodersOn(address.channel()).stream()
                    .anyMatch(encoder -> stacksWithNoGap(encoder, address)))
            && isBrief(address.code())) {
          note.accept(
              "a tone of under "
                  + Durations.text(BRIEF)
                  + ", which can run into the next page of a stack that has no gap");
        }
      }
    }
    return byReason.entrySet().stream()
        .map(each -> finding(each.getKey(), each.getValue()))
        .toList();
  }

  private static Optional<String> nearGuard(PagedAddress address) {
    return ChannelGuards.sentOn(address.channel(), address.code())
        .flatMap(any -> address.channel())
        .map(channel -> channel.getGuard().getTone())
        .filter(
            guard ->
                address.code().tones().stream()
                    .anyMatch(tone -> tone.hertz() - guard.hertz() < NEAR_GUARD_HERTZ))
        .map(
            guard ->
                "a tone within "
                    + Decimals.text(NEAR_GUARD_HERTZ, 0, 0)
                    + " Hz of the guard, "
                    + guard
                    + ", and the two beat together");
  }

  private static Optional<String> nearEachOther(PagerCode code) {
    return PredictionLimits.hasCrowdedPair(code)
        ? Optional.of(
            "two tones less than "
                + PredictionLimits.ONE_TONE
                + " apart, which can be heard as one")
        : Optional.empty();
  }

  /** The late opening is reported only where less is left than the pager needs. */
  private static Optional<String> leftByOpening(PagedAddress address) {
    if (!(address.code() instanceof TimedCode code)
        || ChannelPaths.of(address.channel()).opensAfter().isZero()) {
      return Optional.empty();
    }
    double first = Durations.seconds(code.signal("").segments().get(0).length());
    return Optional.of(
            "a need for less than "
                + Durations.text(BRIEF)
                + " of the first tone, and a path that opens late may leave too little of it to be measured")
        .filter(
            any ->
                address.monitoredAddresses().stream()
                    .anyMatch(
                        monitored ->
                            first * monitored.limits().toneShare() < Durations.seconds(BRIEF)));
  }

  private static boolean isBrief(PagerCode code) {
    return code instanceof TimedCode
        && code.signal("").steadyTones().stream()
            .anyMatch(tone -> tone.length().compareTo(BRIEF) < 0);
  }

  private static boolean stacksWithNoGap(ConfiguredEncoder encoder, PagedAddress address) {
    return encoder.configuration().freeStacking().filter(free -> isGapless(free.gap())).isPresent()
        && encoder.keysFor(address).isPresent();
  }

  private static boolean isGapless(Duration gap) {
    return gap.compareTo(ToneRules.DROPOUT) <= 0;
  }

  private static Finding finding(String reason, List<PagedAddress> addresses) {
    List<String> names = addresses.stream().map(PagedAddress::name).distinct().toList();
    return Finding.of(
            FalsingFinding.CROWDED_TONE,
            ModelPlace.of(addresses.get(0).source()),
            EnglishText.and(names) + (names.size() == 1 ? " has " : " have ") + reason)
        .about(names);
  }
}
