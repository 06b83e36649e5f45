package org.tonebench.signal.fivetone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.tonebench.signal.Durations;
import org.tonebench.signal.track.Phrase;
import org.tonebench.signal.track.PhraseReader;
import org.tonebench.signal.track.Tone;

/** Finds 5/6-tone pages of any series in bursts of short tones. */
final class FiveToneReader implements PhraseReader {
  private static final double LONGEST_TONE = 0.28;
  private static final double LONGEST_PAUSE = 0.13;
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
    int readTo = -1;
    for (int at = 0; at < burst.size(); at++) {
      Optional<Reading> found = Reading.best(burst, at);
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
          (from, page) -> report(phrase, page.code(), burst.get(from), burst.get(page.last())));
    }
  }

  private static boolean isSymbol(Tone tone, Reading page, Tone digit) {
    return tone.level() > digit.level() / 3
        && (tone.lasts(page.step(), 0.25) || tone.lasts(2 * page.step(), 0.12))
        && Reading.symbol(page.code().series(), tone, "0123456789ABCDEF", 1) != 0;
  }

  private static void report(Phrase phrase, FiveToneCode code, Tone first, Tone last) {
    for (Tone tone : phrase.tones()) {
      double gap = first.start() - tone.end();
      if (gap > 0.02
          && gap <= LONGEST_PREAMBLE_GAP
          && tone.lasts(Durations.seconds(Series.PREAMBLE), 0.3)) {
        char digit = Reading.symbol(code.series(), tone, "0123456789", 2);
        if (digit != 0) {
          phrase.report(
              new FiveToneCode(
                  code.series(),
                  code.digits(),
                  OptionalInt.of(digit - '0'),
                  code.xTone(),
                  code.toneLength()),
              tone,
              last);
          return;
        }
      }
    }
    phrase.report(code, first, last);
  }
}
