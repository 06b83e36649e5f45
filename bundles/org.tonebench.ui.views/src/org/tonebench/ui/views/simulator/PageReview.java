package org.tonebench.ui.views.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.margin.PageMargin;
import org.tonebench.analysis.margin.PageMargins;
import org.tonebench.analysis.margin.PagingHarm;
import org.tonebench.analysis.path.SleepReasons;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pager;
import org.tonebench.signal.path.RadioPath;
import org.tonebench.ui.views.widgets.HeadedNotes.NoteSection;

/**
 * Whether a simulated page did what it was meant to do, and how much more it would bear.
 *
 * @param reasons where the guard or the radio path is why pagers slept
 * @param margin empty where it was not asked for, or where the page is nobody's
 */
record PageReview(
    RadioPath path, PagingHarm harm, List<String> reasons, Optional<PageMargin> margin) {
  /** The margins take a search, so they are found only if {@code withMargins} asks for them. */
  static PageReview of(
      SentKeyUps sent, Set<String> alerted, ResolvedSystem resolved, boolean withMargins) {
    Optional<Channel> channel = sent.channelIn(resolved);
    RadioPath path = ChannelPaths.of(channel);
    Optional<PagingTarget> meant = sent.meantIn(resolved).filter(any -> !sent.keyUps().isEmpty());
    if (meant.isEmpty()) {
      return new PageReview(
          path, new PagingHarm(List.of(), List.of()), List.of(), Optional.empty());
    }
    PagingTarget target = meant.get();
    List<String> slept =
        target.pagers().stream()
            .map(Pager::getName)
            .filter(name -> !alerted.contains(name))
            .toList();
    List<String> woke =
        PageMargins.harmOfSent(resolved, target, channel, sent.keyUps()).woke().stream()
            .filter(alerted::contains)
            .toList();
    return new PageReview(
        path,
        new PagingHarm(slept, woke),
        SleepReasons.of(target, sent.keyUps(), slept),
        withMargins
            ? Optional.of(PageMargins.ofSent(resolved, target, channel, sent.keyUps()))
            : Optional.empty());
  }

  /** What went wrong, to follow the line that says who alerts. */
  String faultText() {
    if (harm.isNone()) {
      return "";
    }
    return ". Fault: "
        + harm.text()
        + reasons.stream().findFirst().map(why -> ": " + why).orElse("");
  }

  List<NoteSection> sections() {
    List<String> faults = new ArrayList<>(reasons);
    if (!harm.isNone()) {
      faults.add(0, harm.text());
    }
    return List.of(
        NoteSection.ofClauses("Fault", faults),
        NoteSection.ofClauses(
            "Margins" + margin.map(known -> " of " + known.target()).orElse(""),
            margin
                .map(PageReview::limits)
                .orElse(List.of("no page to a pager or group was sent, so there are none"))),
        new NoteSection(
            "Radio path",
            List.of(path.isWire() ? "None is written, so it changes nothing." : path.text())));
  }

  private static List<String> limits(PageMargin margin) {
    if (margin.limits().isEmpty()) {
      return List.of(margin.weakestText());
    }
    return margin.limits().stream()
        .map(
            limit ->
                switch (limit.kind()) {
                      case DRIFT -> "Drift of the tones: ";
                      case LOSS -> "Loss of the start: ";
                      case NOISE -> "Signal over noise, 300 to 3000 Hz: ";
                    }
                    + limit.text())
        .toList();
  }
}
