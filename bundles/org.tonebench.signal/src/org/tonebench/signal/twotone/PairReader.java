package org.tonebench.signal.twotone;

import static org.tonebench.signal.twotone.PageNeighbours.COVERED;
import static org.tonebench.signal.twotone.PageNeighbours.LONGEST_BEEP;
import static org.tonebench.signal.twotone.PageNeighbours.TOUCHING;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonebench.signal.air.HeardSound.SoundKind;
import org.tonebench.signal.format.DecoderContext;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.SequenceCollector;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneJoiner;
import org.tonebench.signal.track.ToneSequence;

/**
 * Divides long tones into two-tone pages, long tones and tones that are neither, in the way that
 * explains the whole key-up at the least cost.
 */
final class PairReader implements SequenceReader {
  private static final double SHORTEST_TONE = 0.12;
  private static final double LONGEST_TONE = 40;
  private static final double LONGEST_GAP = 20;
  private static final double MOST_WANDER = 0.008;

  /** A steady tone at a console's pitch is an alert, unless it lasts as long as a group call. */
  private static final double LONGEST_ALERT = 7;

  private static final int MOST_SHARED = 8;
  private final Set<String> wanted = new HashSet<>();

  /** One way to group the remaining tones into pages, as a chain. */
  private record TonePairing(double cost, List<PageCandidate> pages, int next) {}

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
      best[at] = new TonePairing(costOfLeaving(tones, at) + best[at + 1].cost(), List.of(), at + 1);
      for (TonePairing reading : readings(sequence, tones, at)) {
        double cost = reading.cost() + best[reading.next()].cost();
        if (cost <= best[at].cost()) {
          best[at] = new TonePairing(cost, reading.pages(), reading.next());
        }
      }
    }
    List<PageCandidate> pages = new ArrayList<>();
    List<MeasuredTone> left = new ArrayList<>();
    for (int at = 0; at < tones.size(); at = best[at].next()) {
      pages.addAll(best[at].pages());
      if (best[at].pages().isEmpty()) {
        left.add(tones.get(at));
        nameLeft(sequence, tones, at);
      }
    }
    var neighbours = new PageNeighbours(sequence, pages, left);
    pages.forEach(page -> report(sequence, page, neighbours));
  }

  private static void nameLeft(ToneSequence sequence, List<MeasuredTone> tones, int at) {
    MeasuredTone tone = tones.get(at);
    if (tone.length() > 2 * LONGEST_BEEP && isCovered(tones, at)) {
      sequence.name(SoundKind.INTERFERENCE, List.of(tone));
    } else if (tone.length() > 2 * LONGEST_BEEP && isAlertTone(tone)) {
      sequence.name(SoundKind.ALERT_TONE, List.of(tone));
    }
  }

  private void report(ToneSequence sequence, PageCandidate page, PageNeighbours neighbours) {
    PageEvidence evidence = page.evidence(sequence);
    if (!page.own()) {
      neighbours.weigh(page, evidence);
    }
    if (wanted.contains(page.code().format())) {
      sequence.offer(page.code(), page.tones(), evidence);
    } else if (evidence.suffices()) {
      sequence.take(page.first(), page.last());
    }
  }

  /** Beeps, alert tones and whines are common beside a page; other lone tones are not. */
  private static double costOfLeaving(List<MeasuredTone> tones, int at) {
    MeasuredTone tone = tones.get(at);
    if (isCovered(tones, at) || isAlertTone(tone)) {
      return 0.95;
    }
    return tone.length() < 0.2 ? 0.9 : tone.length() <= LONGEST_BEEP ? 1.5 : 2.6;
  }

  private static boolean isAlertTone(MeasuredTone tone) {
    return tone.isAlertPitch() && tone.length() < LONGEST_ALERT;
  }

  private static boolean isCovered(List<MeasuredTone> tones, int at) {
    MeasuredTone tone = tones.get(at);
    return tones.subList(Math.max(0, at - 1), Math.min(tones.size(), at + 2)).stream()
        .anyMatch(
            other -> other.secondsFrom(tone) < TOUCHING && other.decibelsOver(tone) > COVERED);
  }

  private static List<TonePairing> readings(
      ToneSequence sequence, List<MeasuredTone> tones, int at) {
    List<TonePairing> readings = new ArrayList<>();
    MeasuredTone first = tones.get(at);
    read(sequence, List.of(first))
        .ifPresent(page -> readings.add(new TonePairing(page.cost(), List.of(page), at + 1)));
    for (int second = at + 1; second < Math.min(tones.size(), at + 3); second++) {
      int next = second + 1;
      double skipped = second == at + 1 ? 0 : costOfLeaving(tones, at + 1);
      // Only a whine may sound in the gap of a page.
      if (second == at + 1 || isCovered(tones, at + 1)) {
        read(sequence, List.of(first, tones.get(second)))
            .ifPresent(
                page -> readings.add(new TonePairing(page.cost() + skipped, List.of(page), next)));
      }
    }
    for (int last = at + 2; last < Math.min(tones.size(), at + MOST_SHARED); last++) {
      runTogether(sequence, tones.subList(at, last + 1), last + 1).ifPresent(readings::add);
    }
    return readings;
  }

  private static Optional<PageCandidate> read(ToneSequence sequence, List<MeasuredTone> tones) {
    return tones.get(0).secondsFrom(tones.get(tones.size() - 1)) > LONGEST_GAP
        ? Optional.empty()
        : PageCandidate.of(tones, sequence).filter(page -> page.evidence(sequence).suffices());
  }

  /** Pages with no gap, where each ends on the tone that begins the next. */
  private static Optional<TonePairing> runTogether(
      ToneSequence sequence, List<MeasuredTone> tones, int next) {
    MeasuredTone first = tones.get(0);
    MeasuredTone last = tones.get(tones.size() - 1);
    List<List<MeasuredTone>> pairs = new ArrayList<>();
    for (MeasuredTone shared : tones.subList(1, tones.size() - 1)) {
      if (!shared.lasts(tones.get(0).length() + last.length(), 0.06)) {
        return Optional.empty();
      }
      double border = shared.start() + last.length();
      if (shared.end() - border < SHORTEST_TONE) {
        return Optional.empty();
      }
      pairs.add(List.of(first, shared.between(shared.start(), border)));
      first = shared.between(border, shared.end());
    }
    pairs.add(List.of(first, last));
    List<PageCandidate> pages =
        pairs.stream().flatMap(pair -> read(sequence, pair).stream()).toList();
    double cost = pages.stream().mapToDouble(page -> page.cost() + 0.2).sum();
    return pages.size() == pairs.size()
        ? Optional.of(new TonePairing(cost, pages, next))
        : Optional.empty();
  }
}
