package org.tonebench.signal.twotone;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.SequenceCollector;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Divides long tones into two-tone pages and long tones, in the likeliest way. */
final class PairReader implements SequenceReader {
  private static final double SHORTEST_TONE = 0.2;
  private static final double LONGEST_FIRST = 5;
  private static final double LONGEST_GAP = 0.6;

  /** Only long tones have a long gap between them. */
  private static final double GAP_SHARE = 0.55;

  /** Six tenths of the shortest group time in use. */
  private static final double SHORTEST_LONG_TONE = 1.8;

  /** A tone that lasts longer is a whistle on the channel. */
  private static final double LONGEST_TONE = 40;

  /**
   * The two tones of a page are within this ratio in level, even after a receiver's de-emphasis.
   */
  private static final double LEVEL_RATIO = 16;

  private static final double BRIEF_WANDER = 0.0006;
  private static final double MOST_WANDER = 0.008;

  /** A voice glides from pitch to pitch; only an encoder changes within this time. */
  private static final double ABRUPT = 0.012;

  private static final double BRIEF_PAGE = 0.7;

  private static final double UNEXPLAINED_COST = 3;
  private final Set<String> wanted = new HashSet<>();

  /**
   * One way to group the remaining tones into pages, as a chain. A page of one tone is a long tone.
   */
  private record TonePairing(double cost, List<List<MeasuredTone>> pages, int next) {}

  private PairReader(DecoderContext context) {
    SequenceCollector.of(context).add(this);
  }

  /**
   * Both formats are always decoded together, so that half a two-tone page is not reported as a
   * long tone.
   */
  static void listen(DecoderContext context, String format) {
    context.shared(PairReader.class, PairReader::new).wanted.add(format);
  }

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.ANY_TONES;
  }

  @Override
  public void read(ToneSequence sequence) {
    List<MeasuredTone> tones = ToneJoiner.of(sequence.tones());
    tones.removeIf(
        tone ->
            tone.length() < SHORTEST_TONE
                || tone.length() > LONGEST_TONE
                || tone.wander() > MOST_WANDER);
    TonePairing[] best = new TonePairing[tones.size() + 1];
    best[tones.size()] = new TonePairing(0, List.of(), tones.size());
    for (int at = tones.size() - 1; at >= 0; at--) {
      best[at] = new TonePairing(UNEXPLAINED_COST + best[at + 1].cost(), List.of(), at + 1);
      for (TonePairing reading : readings(tones, at)) {
        double cost = reading.cost() + best[reading.next()].cost();
        if (cost <= best[at].cost()) {
          best[at] = new TonePairing(cost, reading.pages(), reading.next());
        }
      }
    }
    for (int at = 0; at < tones.size(); at = best[at].next()) {
      for (List<MeasuredTone> page : best[at].pages()) {
        PagerCode code = code(page);
        if (wanted.contains(code.format())) {
          sequence.report(code, page.get(0), page.get(page.size() - 1));
        }
      }
    }
  }

  /** A voice can hold a pitch for a moment, but never as steadily as an encoder does. */
  private static boolean mayBeVoice(MeasuredTone tone) {
    return tone.wander() > BRIEF_WANDER + MOST_WANDER / 2 * tone.length() * tone.length();
  }

  private static List<TonePairing> readings(List<MeasuredTone> tones, int at) {
    List<TonePairing> readings = new ArrayList<>();
    MeasuredTone first = tones.get(at);
    if (first.length() >= SHORTEST_LONG_TONE) {
      readings.add(
          new TonePairing(first.length() > 3.5 ? 1 : 1.6, List.of(List.of(first)), at + 1));
    }
    if (at + 1 < tones.size() && canPair(first, tones.get(at + 1))) {
      MeasuredTone second = tones.get(at + 1);
      double cost =
          1
              + 2 * (second.start() - first.end())
              + (first.length() > 1.3 * second.length() ? 0.8 : 0);
      readings.add(new TonePairing(cost, List.of(List.of(first, second)), at + 2));
    }
    for (int last = at + 2; last < Math.min(tones.size(), at + 8); last++) {
      runTogether(tones.subList(at, last + 1), last + 1).ifPresent(readings::add);
    }
    return readings;
  }

  /** Pages with no gap, where each ends on the tone that begins the next. */
  private static Optional<TonePairing> runTogether(List<MeasuredTone> tones, int next) {
    MeasuredTone first = tones.get(0);
    MeasuredTone last = tones.get(tones.size() - 1);
    List<List<MeasuredTone>> pages = new ArrayList<>();
    for (MeasuredTone shared : tones.subList(1, tones.size() - 1)) {
      if (!shared.lasts(tones.get(0).length() + last.length(), 0.06) || !canPair(first, shared)) {
        return Optional.empty();
      }
      double border = shared.start() + last.length();
      pages.add(List.of(first, shared.between(shared.start(), border)));
      first = shared.between(border, shared.end());
    }
    pages.add(List.of(first, last));
    return first.length() > 0 && canPair(first, last)
        ? Optional.of(new TonePairing(1.2 * pages.size(), pages, next))
        : Optional.empty();
  }

  private static boolean canPair(MeasuredTone first, MeasuredTone second) {
    // A repeat of the same tone is a beep, unless the lengths are those of a page.
    boolean distinct = !first.samePitchAs(second) || second.length() > 1.8 * first.length();
    boolean abrupt =
        second.start() - first.end() < ABRUPT
            && !first.samePitchAs(second)
            && second.end() - first.start() > BRIEF_PAGE;
    return distinct
        && (abrupt || !mayBeVoice(first) && !mayBeVoice(second))
        && first.length() <= LONGEST_FIRST
        && second.start() - first.end()
            <= Math.min(LONGEST_GAP, GAP_SHARE * Math.max(first.length(), second.length()))
        && first.level() < LEVEL_RATIO * second.level()
        && second.level() < LEVEL_RATIO * first.level();
  }

  private static PagerCode code(List<MeasuredTone> page) {
    MeasuredTone first = page.get(0);
    TwoToneTiming usual = TwoToneTiming.DEFAULT;
    if (page.size() == 1) {
      return new LongToneCode(
          first.frequency(),
          TwoToneTiming.unnamed(
              usual.first(), usual.gap(), usual.second(), MeasuredTone.time(first.length())));
    }
    MeasuredTone second = page.get(1);
    return new TwoToneCode(
        first.frequency(),
        second.frequency(),
        TwoToneTiming.unnamed(
            MeasuredTone.time(first.length()),
            MeasuredTone.time(Math.max(0, second.start() - first.end())),
            MeasuredTone.time(second.length()),
            usual.group()));
  }
}
