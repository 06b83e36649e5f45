package org.tonebench.signal.morse;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tonebench.signal.air.HeardId;
import org.tonebench.signal.format.DecoderListener;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Reads a keyed tone as a call sign, at whatever speed it comes. */
public final class MorseReader implements SequenceReader {
  private static final int FEWEST_CHARACTERS = 3;
  private static final int FEWEST_MARKS = 6;

  /** Any scattered beeps spell E and T. */
  private static final double FEWEST_MARKS_EACH = 1.5;

  private static final double LONGEST_MARK = 0.8;
  private static final double SHORTEST_DOT = 0.03;
  private final DecoderListener listener;

  public MorseReader(DecoderListener listener) {
    this.listener = listener;
  }

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.KEYED_TEXT;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (List<MeasuredTone> run :
        sequence.interleavedRuns(
            (one, next) ->
                one.samePitchAs(next)
                    && one.length() < LONGEST_MARK
                    && next.length() < LONGEST_MARK
                    && next.start() - one.end() < LONGEST_MARK
                    && next.level() > one.level() / 3
                    && one.level() > next.level() / 3)) {
      String text = run.size() < FEWEST_MARKS ? "" : text(run);
      int characters = text.replace(" ", "").length();
      if (characters >= FEWEST_CHARACTERS
          && run.size() >= FEWEST_MARKS_EACH * characters
          && sequence.weigh(run).doubts().isEmpty()) {
        MeasuredTone first = run.get(0);
        MeasuredTone last = run.get(run.size() - 1);
        sequence.take(first, last);
        MeasuredTone whole = run.stream().reduce(MeasuredTone::through).orElse(first);
        listener.stationId(
            new HeardId(
                text,
                whole.frequency(),
                MeasuredTone.time(first.start()),
                MeasuredTone.time(last.end() - first.start())));
      }
    }
  }

  /** Empty where the marks are not Morse. */
  private static String text(List<MeasuredTone> run) {
    double unit = unit(run);
    if (unit < SHORTEST_DOT) {
      return "";
    }
    var text = new StringBuilder();
    var marks = new StringBuilder();
    for (int at = 0; at < run.size(); at++) {
      MeasuredTone mark = run.get(at);
      if (!mark.lasts(unit, 0.4) && !mark.lasts(3 * unit, 0.25)) {
        return "";
      }
      marks.append(mark.length() > 2 * unit ? '-' : '.');
      double space = at + 1 < run.size() ? (run.get(at + 1).start() - mark.end()) / unit : 3;
      if (space < 0.55 || space > 1.55 && space < 2.3) {
        return "";
      }
      if (space > 2) {
        Optional<Character> character = MorseCode.character(marks.toString());
        if (character.isEmpty()) {
          return "";
        }
        text.append(character.get()).append(space > 5 ? " " : "");
        marks.setLength(0);
      }
    }
    return text.toString();
  }

  /**
   * The length of a dot: the mean of the marks and spaces that are about as short as the shortest.
   */
  private static double unit(List<MeasuredTone> run) {
    double[] times =
        IntStream.range(1, 2 * run.size())
            .mapToDouble(
                at ->
                    at % 2 == 1
                        ? run.get(at / 2).length()
                        : run.get(at / 2).start() - run.get(at / 2 - 1).end())
            .sorted()
            .toArray();
    return DoubleStream.of(times).filter(time -> time <= 2 * times[0]).average().orElse(times[0]);
  }
}
