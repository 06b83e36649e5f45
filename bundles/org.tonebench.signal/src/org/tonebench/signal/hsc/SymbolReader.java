package org.tonebench.signal.hsc;

import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.base.Durations;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Reads a burst of short tones from one HSC set as raw symbols. */
final class SymbolReader implements SequenceReader {
  /** Fewer tones than this turn up in speech and music. */
  private static final int FEWEST_TONES = 4;

  private static final int LONGEST_PAGE = 7;
  private static final double WEAK = 0.01;
  private static final double PERCENT = 1.2;
  private static final double LONGEST_SECONDS = 0.45;

  /** How far, in symbols, a tone's edge may lie from its nominal time. */
  private static final double SLIP = 0.25;

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.FREE_SEQUENCE;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (HscSeries series : HscSeries.values()) {
      double step = Durations.seconds(series.toneLength());
      for (List<MeasuredTone> burst :
          sequence.runs(
              (one, next) ->
                  fits(series, one, step)
                      && fits(series, next, step)
                      && isWhole(next.start() - one.end(), step, 0))) {
        if (burst.size() >= FEWEST_TONES) {
          String symbols = symbols(series, burst, step);
          if (symbols.length() <= HscSymbols.MOST_SYMBOLS
              && isMostlySingleTones(burst, symbols)
              && !mayBeDamaged(burst, symbols)) {
            var code = new HscSymbols(series, symbols);
            if (isVaried(burst) || sequence.isOwn(code, burst)) {
              sequence.offer(code, burst, sequence.weigh(burst));
            }
          }
        }
      }
    }
  }

  /** Four tones are more often a 5/6-tone page without its start, and two pitches are an alert. */
  private static boolean isVaried(List<MeasuredTone> burst) {
    return burst.size() > FEWEST_TONES
        && IntStream.range(0, burst.size())
                .filter(at -> burst.subList(0, at).stream().noneMatch(burst.get(at)::samePitchAs))
                .count()
            > 2;
  }

  /** Tones of any length fit some number of short symbols, so most must be single ones. */
  private static boolean isMostlySingleTones(List<MeasuredTone> burst, String symbols) {
    return symbols.length() < 1.8 * burst.size();
  }

  /** A weak 5/6-tone page that has lost a tone looks like a short string. */
  private static boolean mayBeDamaged(List<MeasuredTone> burst, String symbols) {
    return symbols.length() <= LONGEST_PAGE && burst.stream().anyMatch(tone -> tone.noise() > WEAK);
  }

  private static boolean fits(HscSeries series, MeasuredTone tone, double step) {
    return isWhole(tone.length(), step, 1) && symbol(series, tone) != HscSeries.SILENCE;
  }

  private static boolean isWhole(double seconds, double step, int least) {
    double count = seconds / step;
    return seconds <= LONGEST_SECONDS
        && Math.rint(count) >= least
        && Math.abs(count - Math.rint(count)) <= SLIP;
  }

  private static String symbols(HscSeries series, List<MeasuredTone> burst, double step) {
    var symbols = new StringBuilder();
    double end = burst.get(0).start();
    for (MeasuredTone tone : burst) {
      symbols.append(
          String.valueOf(HscSeries.SILENCE).repeat((int) Math.round((tone.start() - end) / step)));
      symbols.append(
          String.valueOf(symbol(series, tone)).repeat((int) Math.round(tone.length() / step)));
      end = tone.end();
    }
    return symbols.toString();
  }

  private static char symbol(HscSeries series, MeasuredTone tone) {
    for (char symbol : HscSeries.SOUNDED.toCharArray()) {
      if (tone.percentOff(series.tone(symbol)) <= PERCENT) {
        return symbol;
      }
    }
    return HscSeries.SILENCE;
  }
}
