package org.tonebench.signal.fivetone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tonebench.base.Durations;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Finds 5/6-tone pages of any series in bursts of short tones. */
final class FiveToneReader implements SequenceReader {
  private static final double LONGEST_TONE = 0.28;
  private static final double LONGEST_PAUSE = 0.13;
  private static final double SHORTEST_PREAMBLE_GAP = 0.02;
  private static final double LONGEST_PREAMBLE_GAP = 0.16;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.FIXED_SEQUENCE;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (List<MeasuredTone> burst :
        sequence.runs(
            (one, next) ->
                one.length() <= LONGEST_TONE
                    && next.length() <= LONGEST_TONE
                    && next.start() - one.end() <= LONGEST_PAUSE)) {
      if (burst.size() >= 5) {
        read(sequence, burst);
      }
    }
  }

  private static void read(ToneSequence sequence, List<MeasuredTone> burst) {
    Map<Integer, SeriesReading> pages = new TreeMap<>();
    List<MeasuredTone> others = new ArrayList<>();
    List<MeasuredTone> all = sequence.tones();
    int readTo = -1;
    for (int at = 0; at < burst.size(); at++) {
      Optional<SeriesReading> found = SeriesReading.best(burst, at, preamble(all, burst.get(at)));
      if (found.isPresent()) {
        pages.put(at, found.get());
        readTo = found.get().last();
        boolean shared =
            burst.get(readTo).length() > 1.6 * found.get().step()
                && !found.get().code().secondAddress();
        at = shared ? readTo - 1 : readTo;
      } else if (at > readTo) {
        others.add(burst.get(at));
      }
    }
    // With more symbols of the same kind around them, five tones are part of something longer.
    if (pages.values().stream()
        .noneMatch(
            page ->
                others.stream().anyMatch(tone -> isSymbol(tone, page, burst.get(page.last()))))) {
      pages.forEach(
          (from, page) ->
              sequence.report(
                  page.code(),
                  page.code().preamble().isPresent()
                      ? preamble(all, burst.get(from)).orElseThrow()
                      : burst.get(from),
                  burst.get(page.last())));
    }
  }

  private static boolean isSymbol(MeasuredTone tone, SeriesReading page, MeasuredTone digit) {
    return tone.level() > digit.level() / 3
        && (tone.lasts(page.step(), 0.25) || tone.lasts(2 * page.step(), 0.12))
        && SeriesReading.symbol(page.code().series(), tone, "0123456789ABCDEF", 1) != 0;
  }

  /** The tone before {@code first} that has a preamble's length and timing. */
  private static Optional<MeasuredTone> preamble(List<MeasuredTone> tones, MeasuredTone first) {
    for (MeasuredTone tone : tones) {
      double gap = first.start() - tone.end();
      if (gap > SHORTEST_PREAMBLE_GAP
          && gap <= LONGEST_PREAMBLE_GAP
          && tone.lasts(Durations.seconds(FiveToneSeries.PREAMBLE), 0.3)) {
        return Optional.of(tone);
      }
    }
    return Optional.empty();
  }
}
