package org.tonebench.analysis.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.AddressCall;
import org.tonebench.analysis.DistinctPage;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.pagers.PagerPopulation;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Page;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.radio.PredictionLimits;

/**
 * Listens to the pages whose tones are so short that a prediction cannot be trusted: a tone cannot
 * be measured more finely than its length allows. Such pages are rare and brief, so this costs
 * little.
 */
final class ShortToneCheck {

  private ShortToneCheck() {}

  static List<Finding> run(ResolvedSystem resolved) {
    List<Finding> found = new ArrayList<>();
    for (DistinctPage page : resolved.distinctPages()) {
      Duration safe = PredictionLimits.safeLength(page.code());
      Duration shortest = safe;
      for (HeardTone tone : page.heard().tones()) {
        shortest = Durations.min(shortest, tone.length());
      }
      if (shortest.compareTo(safe) < 0) {
        listen(resolved, page, shortest).ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<Finding> listen(
      ResolvedSystem resolved, DistinctPage page, Duration shortest) {
    Transmission sent =
        ChannelGuards.keyed(page.channel(), Transmission.of(List.of(Page.to(page.code()))));
    PagerPopulation pagers = resolved.pagerPopulation();
    List<String> predicted = PagerPopulation.names(pagers.answering(page.channel(), page.heard()));
    List<String> heard = pagers.alertedByAudio(page.channel(), sent.withPath(sent.path().opened()));
    List<String> paged =
        page.calls().stream().map(call -> call.target().name()).distinct().toList();
    Set<String> meant =
        page.calls().stream()
            .map(AddressCall::target)
            .flatMap(target -> target.pagers().stream())
            .map(Pager::getName)
            .collect(Collectors.toSet());
    List<String> slept =
        predicted.stream().filter(name -> meant.contains(name) && !heard.contains(name)).toList();
    List<String> woke =
        heard.stream().filter(name -> !meant.contains(name) && !predicted.contains(name)).toList();
    if (slept.isEmpty() && woke.isEmpty()) {
      return Optional.empty();
    }
    List<Frequency> tones = page.code().tones();
    double apart = tones.size() == 2 ? Math.abs(tones.get(0).hertz() - tones.get(1).hertz()) : 0;
    boolean merged = apart > 0 && apart * Durations.seconds(shortest) < 1.5;
    return Optional.of(
        Finding.of(
                FalsingFinding.SHORT_TONES,
                ModelPlace.of(page.calls().get(0).address().source()),
                "paging "
                    + EnglishText.anyOf(paged)
                    + page.calls()
                        .get(0)
                        .encoder()
                        .map(encoder -> " from " + encoder.name())
                        .orElse("")
                    + (slept.isEmpty()
                        ? " also alerts " + EnglishText.and(woke)
                        : " does not alert "
                            + (slept.equals(paged) && paged.size() == 1
                                ? "it"
                                : EnglishText.and(slept)))
                    + ": a tone of "
                    + Durations.text(shortest)
                    + " is too short "
                    + (merged
                        ? "to tell " + tones.get(0) + " from " + tones.get(1)
                        : "to be measured")
                    + "; tones of "
                    + Durations.text(PredictionLimits.safeLength(page.code()))
                    + " or more are safe")
            .about(Stream.of(paged, slept, woke).flatMap(List::stream).distinct().toList()));
  }
}
