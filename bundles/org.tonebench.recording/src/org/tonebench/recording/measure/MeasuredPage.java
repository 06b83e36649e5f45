package org.tonebench.recording.measure;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tonebench.recording.timeline.RecordedPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.air.HeardTone;

/**
 * A page with what was measured of it, or tones that may be what is left of one.
 *
 * @param heard empty where no decoder made a page of the tones
 * @param tones in order; for DTMF, each key's low tone and then its high tone
 * @param before the tone that ran into it
 * @param after the tone that it ran into, where that begins no other page
 * @param quality empty where the samples were not at hand
 */
public record MeasuredPage(
    Optional<HeardPage> heard,
    List<ToneReading> tones,
    Optional<HeardTone> before,
    Optional<HeardTone> after,
    Optional<Guard> guard,
    Optional<AudioQuality> quality) {
  public MeasuredPage {
    tones = List.copyOf(tones);
  }

  /** With only what the decoder measured. */
  public static MeasuredPage unmeasured(RecordedPage page) {
    return new MeasuredPage(
        Optional.of(page.heard()),
        page.tones().stream().map(ToneReading::unmeasured).toList(),
        page.toneBefore(),
        Optional.empty(),
        page.guard(),
        Optional.empty());
  }

  /** With these tones beside it. */
  public MeasuredPage between(Optional<HeardTone> earlier, Optional<HeardTone> later) {
    return new MeasuredPage(heard, tones, earlier, later, guard, quality);
  }

  public MeasuredPage under(Optional<Guard> heardGuard) {
    return new MeasuredPage(heard, tones, before, after, heardGuard, quality);
  }

  public Duration start() {
    return heard.isPresent() ? heard.get().start() : tones.get(0).tone().start();
  }

  public Duration end() {
    return heard.isPresent() ? heard.get().end() : tones.get(tones.size() - 1).tone().end();
  }

  /** Whether its tones sound two at a time, as DTMF keys do. */
  public boolean hasPairedTones() {
    return tones.size() > 1 && tones.get(0).tone().start().equals(tones.get(1).tone().start());
  }

  /** The tones that sound alone, which are those that a pager's tone filters answer. */
  public List<HeardTone> steadyTones() {
    return hasPairedTones() ? List.of() : tones.stream().map(ToneReading::tone).toList();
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
