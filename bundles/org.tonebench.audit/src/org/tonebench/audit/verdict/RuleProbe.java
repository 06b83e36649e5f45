package org.tonebench.audit.verdict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.Reception;
import org.tonebench.signal.air.ToneRules;

/**
 * Finds a pager's allowances by asking its own alert rule. It spoils a perfect page in one respect
 * at a time, as the recorded page was spoilt, and seeks the point at which the pager sleeps.
 */
final class RuleProbe {
  private static final int HALVINGS = 16;

  /** The search goes this far beyond the measured fault, which is enough to tell a marginal one. */
  private static final double FURTHEST = 3;

  private final CodeMatch match;
  private final MonitoredAddress monitored;
  private final Optional<Guard> guard;
  private final List<UsedAllowance> allowances = new ArrayList<>();

  /**
   * One respect in which a page is near a pager's limit, or beyond it.
   *
   * @param fault what was measured: "the first tone lasts 0.58 s"
   * @param limit what the pager needs, to follow its name: "needs 0.60 s"
   * @param share how much of the allowance is used, from 0 up
   */
  record UsedAllowance(String fault, String limit, double share, boolean sleeps, boolean isPitch) {}

  private RuleProbe(CodeMatch match, MonitoredAddress monitored, Optional<Guard> guard) {
    this.match = match;
    this.monitored = monitored;
    this.guard = guard;
  }

  /** The allowances of which over three quarters is used; none if even a perfect page fails. */
  static List<UsedAllowance> of(
      CodeMatch match, MonitoredAddress monitored, Optional<Guard> guard) {
    var probe = new RuleProbe(match, monitored, guard);
    if (probe.answers(match.designed())) {
      match.tones().forEach(probe::pitch);
      match.tones().forEach(probe::length);
      for (int at = 1; at < match.tones().size(); at++) {
        probe.gap(match.tones().get(at - 1), match.tones().get(at));
      }
    }
    return probe.allowances.stream()
        .filter(one -> one.sleeps() || one.share() > PageVerdict.MARGINAL_SHARE)
        .toList();
  }

  private void pitch(CodeMatch.MatchedTone tone) {
    int place = tone.place();
    HeardTone designed = match.designed().get(place);
    // Behind a vocoder, an analog pager has used some of its allowance on a perfect page.
    Frequency tuned =
        match.vocoded()
                && monitored.limits().grid().isEmpty()
                && match.designed().size() == monitored.code().tones().size()
            ? monitored.code().tones().get(place)
            : tone.nominal();
    double offset = tone.reading().percentAbove(tuned);
    DoublePredicate alerts =
        scale -> {
          List<HeardTone> tones = new ArrayList<>(match.designed());
          var pitch = new Frequency(tuned.hertz() * (1 + scale * offset / 100));
          tones.set(place, new HeardTone(pitch, designed.start(), designed.length()));
          return answers(tones);
        };
    limit(alerts)
        .ifPresent(
            scale ->
                allowances.add(
                    new UsedAllowance(
                        name(place) + " is " + ToneWording.offset(offset),
                        "allows " + Decimals.text(Math.abs(scale * offset), 0, 2) + " %",
                        1 / scale,
                        !alerts.test(1),
                        true)));
  }

  private void length(CodeMatch.MatchedTone tone) {
    int place = tone.place();
    time(
        name(place) + " lasts ",
        match.designed().get(place).length(),
        tone.reading().tone().length(),
        change -> shifted(place, change, change));
  }

  private void gap(CodeMatch.MatchedTone one, CodeMatch.MatchedTone next) {
    List<HeardTone> designed = match.designed();
    time(
        "the gap after " + name(one.place()) + " lasts ",
        designed.get(next.place()).start().minus(designed.get(one.place()).end()),
        Durations.max(
            Duration.ZERO, next.reading().tone().start().minus(one.reading().tone().end())),
        change -> shifted(one.place(), Duration.ZERO, change));
  }

  private void time(
      String subject,
      Duration designed,
      Duration heard,
      Function<Duration, List<HeardTone>> changed) {
    double nominal = Durations.seconds(designed);
    double excess = Durations.seconds(heard) - nominal;
    double slack = Durations.seconds(ToneRules.MEASURING);
    DoublePredicate alerts =
        scale -> answers(changed.apply(Durations.ofSeconds(Math.max(-nominal, scale * excess))));
    boolean sleeps = !alerts.test(1);
    if (!sleeps && Math.abs(excess) <= slack) {
      return;
    }
    limit(alerts)
        .ifPresent(
            scale -> {
              // The rule forgives an error of measurement, which is no part of the pager's
              // allowance.
              double found = nominal + scale * excess;
              double limit =
                  excess < 0
                      ? Math.min(nominal, found + Math.min(slack, found / 9))
                      : Math.max(nominal, found - (found > 0.2 ? slack : 0));
              allowances.add(
                  new UsedAllowance(
                      subject + ToneWording.seconds(heard),
                      (excess < 0 ? "needs " : "allows ")
                          + ToneWording.seconds(Durations.ofSeconds(limit)),
                      Math.abs(excess) / Math.max(1e-6, Math.abs(limit - nominal)),
                      sleeps,
                      false));
            });
  }

  /** The designed tones, with one made longer and those after it moved. */
  private List<HeardTone> shifted(int place, Duration longer, Duration later) {
    List<HeardTone> tones = new ArrayList<>(match.designed());
    for (int at = place; at < tones.size(); at++) {
      HeardTone tone = tones.get(at);
      tones.set(
          at,
          at == place
              ? new HeardTone(tone.frequency(), tone.start(), tone.length().plus(longer))
              : new HeardTone(tone.frequency(), tone.start().plus(later), tone.length()));
    }
    return tones;
  }

  /** At how many times the measured fault the pager begins to sleep; empty if that is far off. */
  private static OptionalDouble limit(DoublePredicate alerts) {
    if (alerts.test(FURTHEST) && alerts.test(1)) {
      return OptionalDouble.empty();
    }
    double low = alerts.test(1) ? 1 : 0;
    double high = alerts.test(1) ? FURTHEST : 1;
    for (int round = 0; round < HALVINGS; round++) {
      double middle = (low + high) / 2;
      if (alerts.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return OptionalDouble.of(high);
  }

  private boolean answers(List<HeardTone> tones) {
    return monitored.answers(new Reception(tones, List.of(), guard));
  }

  private String name(int place) {
    return ToneWording.tone(place, match.designed().size());
  }
}
