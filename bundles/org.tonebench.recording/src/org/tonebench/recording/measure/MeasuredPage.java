package org.tonebench.recording.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.air.ToneRules;
import org.tonebench.signal.dtmf.DtmfCode;
import org.tonebench.signal.fivetone.DoubleTone;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.ToneDetail;

/**
 * A page with what was measured of it, or tones that may be what is left of one.
 *
 * @param heard empty where no decoder made a page of the tones
 * @param tones in order; for DTMF, each key's low tone and then its high tone
 * @param doubleTone the two tones of a siren's double tone that followed; else none
 * @param dropouts the breaks within its tones, in order
 * @param before the tone that ran into it
 * @param after the tone that it ran into, where that begins no other page
 * @param quality empty where the samples were not at hand
 */
public record MeasuredPage(
    Optional<HeardPage> heard,
    List<ToneReading> tones,
    List<ToneReading> doubleTone,
    List<ToneDropout> dropouts,
    Optional<HeardTone> before,
    Optional<HeardTone> after,
    Optional<Guard> guard,
    Optional<AudioQuality> quality) {
  /** A break in a tone that is long enough for a pager to notice. */
  public record ToneDropout(Duration start, Duration length) {}

  public MeasuredPage {
    tones = List.copyOf(tones);
  }

  /** With only what the decoder measured. */
  public static MeasuredPage unmeasured(RecordedPage page) {
    return new MeasuredPage(
        Optional.of(page.heard()),
        wholeTones(page).stream().map(ToneReading::unmeasured).toList(),
        doubleToneOf(page).stream().map(ToneReading::unmeasured).toList(),
        dropoutsOf(page),
        page.toneBefore(),
        Optional.empty(),
        page.guard(),
        Optional.empty());
  }

  /** With these tones beside it. */
  public MeasuredPage between(Optional<HeardTone> earlier, Optional<HeardTone> later) {
    return new MeasuredPage(heard, tones, doubleTone, dropouts, earlier, later, guard, quality);
  }

  public MeasuredPage followedBy(List<ToneReading> twoTones) {
    return new MeasuredPage(heard, tones, twoTones, dropouts, before, after, guard, quality);
  }

  /** Its tones, and then those of any double tone. */
  public List<ToneReading> allTones() {
    return Stream.concat(tones.stream(), doubleTone.stream()).toList();
  }

  public MeasuredPage under(Optional<Guard> heardGuard) {
    return new MeasuredPage(heard, tones, doubleTone, dropouts, before, after, heardGuard, quality);
  }

  public Duration start() {
    return heard.isPresent() ? heard.get().start() : tones.get(0).tone().start();
  }

  public Duration end() {
    return heard.isPresent() ? heard.get().end() : tones.get(tones.size() - 1).tone().end();
  }

  /** Whether its tones sound two at a time, as DTMF keys do. */
  public boolean hasPairedTones() {
    return heard.filter(page -> page.page().code() instanceof DtmfCode).isPresent();
  }

  /** The tones that sound alone, which are those that a pager's tone filters answer. */
  public List<HeardTone> steadyTones() {
    List<HeardTone> pieces = new ArrayList<>();
    for (ToneReading reading : hasPairedTones() ? List.<ToneReading>of() : tones) {
      HeardTone tone = reading.tone();
      Duration from = tone.start();
      for (ToneDropout dropout : dropouts) {
        if (ToneRules.isWithin(dropout.start(), from, tone.end())) {
          pieces.add(new HeardTone(tone.frequency(), from, dropout.start().minus(from)));
          from = dropout.start().plus(dropout.length());
        }
      }
      pieces.add(new HeardTone(tone.frequency(), from, tone.end().minus(from)));
    }
    return pieces;
  }

  /** A page's tones as they were sent, each whole across any dropout. */
  static List<HeardTone> wholeTones(RecordedPage page) {
    return ToneDetail.of(page.heard()).map(ToneDetail::tones).orElse(List.of()).stream()
        .map(
            tone ->
                new HeardTone(
                    tone.frequency(),
                    MeasuredTone.time(tone.start()),
                    MeasuredTone.time(tone.length())))
        .toList();
  }

  static List<HeardTone> doubleToneOf(RecordedPage page) {
    return DoubleTone.of(page.heard()).map(DoubleTone::tones).orElse(List.of());
  }

  static List<ToneDropout> dropoutsOf(RecordedPage page) {
    List<HeardTone> whole = wholeTones(page);
    List<ToneDropout> dropouts = new ArrayList<>();
    for (int at = 1; at < page.tones().size(); at++) {
      Duration from = page.tones().get(at - 1).end();
      Duration to = page.tones().get(at).start();
      if (to.minus(from).compareTo(ToneRules.DROPOUT) > 0
          && whole.stream()
              .anyMatch(tone -> tone.start().compareTo(from) < 0 && tone.end().compareTo(to) > 0)) {
        dropouts.add(new ToneDropout(from, to.minus(from)));
      }
    }
    return dropouts;
  }

  /** Its loudest tone less its faintest; for DTMF, within the key where that is most. */
  public Optional<Decibels> twist() {
    double[] levels =
        tones.stream()
            .flatMap(tone -> tone.level().stream())
            .mapToDouble(Decibels::value)
            .toArray();
    if (levels.length < 2) {
      return Optional.empty();
    }
    DoubleSummaryStatistics all = DoubleStream.of(levels).summaryStatistics();
    return Optional.of(
        new Decibels(
            hasPairedTones()
                ? IntStream.range(0, levels.length / 2)
                    .mapToDouble(key -> Math.abs(levels[2 * key] - levels[2 * key + 1]))
                    .max()
                    .orElse(0)
                : all.getMax() - all.getMin()));
  }
}
