package org.tonebench.signal.fivetone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tonebench.signal.Durations;
import org.tonebench.signal.track.Phrase;
import org.tonebench.signal.track.PhraseReader;
import org.tonebench.signal.track.Tone;

/** Finds 5/6-tone pages of any series in bursts of short tones. */
final class FiveToneReader implements PhraseReader {
  private static final double LONGEST_TONE = 0.28;
  private static final double LONGEST_PAUSE = 0.13;
  private static final double SHORTEST_PREAMBLE_GAP = 0.02;
  private static final double LONGEST_PREAMBLE_GAP = 0.16;

  @Override
  public Turn turn() {
    return Turn.FIXED_SEQUENCE;
  }

  @Override
  public void read(Phrase phrase) {
    for (List<Tone> burst :
        phrase.runs(
            (one, next) ->
                one.length() <= LONGEST_TONE
                    && next.length() <= LONGEST_TONE
                    && next.start() - one.end() <= LONGEST_PAUSE)) {
      if (burst.size() >= 5) {
        read(phrase, burst);
      }
    }
  }

  private static void read(Phrase phrase, List<Tone> burst) {
    Map<Integer, Reading> pages = new TreeMap<>();
    List<Tone> others = new ArrayList<>();
    List<Tone> all = phrase.tones();
    int readTo = -1;
    for (int at = 0; at < burst.size(); at++) {
      Optional<Reading> found = Reading.best(burst, at, preamble(all, burst.get(at)));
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
              phrase.report(
                  page.code(),
                  page.code().preamble().isPresent()
                      ? preamble(all, burst.get(from)).orElseThrow()
                      : burst.get(from),
                  burst.get(page.last())));
    }
  }

  private static boolean isSymbol(Tone tone, Reading page, Tone digit) {
    return tone.level() > digit.level() / 3
        && (tone.lasts(page.step(), 0.25) || tone.lasts(2 * page.step(), 0.12))
        && Reading.symbol(page.code().series(), tone, "0123456789ABCDEF", 1) != 0;
  }

  /** The tone before {@code first} that has a preamble's length and place. */
  private static Optional<Tone> preamble(List<Tone> tones, Tone first) {
    for (Tone tone : tones) {
      double gap = first.start() - tone.end();
      if (gap > SHORTEST_PREAMBLE_GAP
          && gap <= LONGEST_PREAMBLE_GAP
          && tone.lasts(Durations.seconds(Series.PREAMBLE), 0.3)) {
        return Optional.of(tone);
      }
    }
    return Optional.empty();
  }
}
